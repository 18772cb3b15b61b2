import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import { QUIVER_MANIFEST } from '../../../shared/project';
import { isSameRepository } from '../../modules/lock-match';
import { Remote } from '../../modules/remote';
import { resolveRevision } from '../../modules/revision';
import { parseDeclaredSource, withoutCredentials } from '../../modules/source';
import { highestVersionTag, sortTags } from '../../modules/version-tags';
import { inlineRecord, removeField, setField } from '../../nu/nuon-edit';
import { parseNuon, toPlain } from '../../nu/nuon';
import { quote } from '../../nu/strings';

export type Group = 'modules' | 'plugins';
export type Entry = Record<string, string | undefined>;

const GROUPS: Group[] = ['modules', 'plugins'];

export function checkName(name: string): string {
  if (/^\w[\w.-]*$/.test(name)) return name;
  throw new TidepoolError('usage', `"${name}" cannot be a name.`, {
    hint: 'Use letters, digits, "-", "_" and ".".',
  });
}

/** As they are written, in a manifest that has been found sound. */
export function entriesOf(text: string, group: Group): Map<string, Entry> {
  const { dependencies } = toPlain(parseNuon(text)) as {
    dependencies?: Partial<Record<Group, Record<string, Entry>>>;
  };
  return new Map(Object.entries(dependencies?.[group] ?? {}));
}

/** A dependency that is there already is changed field by field, which keeps its comments. */
export function declare(text: string, group: Group, name: string, entry: Entry): string {
  const path = ['dependencies', group, checkName(name)];
  const old = entriesOf(text, group).get(name);
  if (!old) return setField(text, path, inlineRecord(entry));
  if (!isSameRepository(urlOf(old.git), urlOf(entry.git))) {
    throw new TidepoolError(
      'dependency',
      `${name} is the name of ${withoutCredentials(old.git ?? 'a core plugin')} already.`,
      { hint: 'Remove that first, or add this one with --name.' },
    );
  }
  return Object.entries(entry).reduce((sofar, [field, value]) => {
    if (value === old[field]) return sofar;
    return value === undefined
      ? removeField(sofar, [...path, field])
      : setField(sofar, [...path, field], quote(value));
  }, text);
}

function urlOf(git?: string): string {
  const source = git === undefined ? undefined : parseDeclaredSource({ source: git }, '/');
  return source?.kind === 'git' ? source.url : (git ?? '');
}

export function unknownDependency(name: string, known: string[]): TidepoolError {
  return new TidepoolError('dependency', `${name} is not a dependency in ${QUIVER_MANIFEST}.`, {
    hint: known.length > 0 ? `It has ${known.join(', ')}.` : 'It has none.',
  });
}

export const declaredNames = (text: string): string[] =>
  GROUPS.flatMap((group) => [...entriesOf(text, group).keys()]);

export function removeDependency(text: string, name: string): string {
  for (const [group, key] of [
    ['modules', name],
    ['plugins', name],
    ['plugins', `nu_plugin_${name}`],
  ] as const) {
    if (entriesOf(text, group).has(key)) return removeField(text, ['dependencies', group, key]);
  }
  throw unknownDependency(name, declaredNames(text));
}

/** The dependencies among `names` (with none, all) that are on a version tag and have a higher one. */
export async function newerTags(
  root: string,
  text: string,
  names: string[],
  options: FetchOptions,
): Promise<{ group: Group; name: string; tag: string }[]> {
  const newer = [];
  for (const group of GROUPS) {
    for (const [name, { git, tag, rev }] of entriesOf(text, group)) {
      if (!git || !tag || rev || !highestVersionTag([tag])) continue;
      if (names.length > 0 && !names.includes(name)) continue;
      const source = parseDeclaredSource({ source: git }, root);
      if (source.kind !== 'git') continue;
      const latest = (await resolveRevision(new Remote(source.url), { kind: 'latest' }, options))
        .tag;
      if (latest && latest !== tag && sortTags([tag, latest])[0] === latest)
        newer.push({ group, name, tag: latest });
    }
  }
  return newer;
}
