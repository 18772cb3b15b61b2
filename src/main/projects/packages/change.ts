import { TidepoolError } from '../../../shared/errors';
import { counted } from '../../../shared/format-count';
import type { FetchOptions } from '../../../shared/progress';
import {
  type ChangeOf,
  type ProjectChange,
  QUIVER_MANIFEST,
  revisionLabel,
} from '../../../shared/project';
import type { LockRow } from '../../modules/manifests/quiver';
import { manifestFileIn } from '../../modules/project-root';
import { setField } from '../../nu/nuon-edit';
import { quote } from '../../nu/strings';
import { addModule } from './add-module';
import { initProject } from './init';
import { type Goal, install, type Installed } from './install';
import { type Lock, LOCK_FILE, readLock } from './lock-file';
import {
  declaredNames,
  entriesOf,
  newerTags,
  removeDependency,
  unknownDependency,
} from './manifest-edits';
import { NU_ENV } from './nu-env';
import { addPlugin } from './plugins';
import { manifestOf, noQuiverManifest } from './project';
import { ProjectFile } from './project-file';

type Edit = Pick<Goal, 'text' | 'lock' | 'untagged'>;

function unlocking(lock: Lock | undefined, names: string[]): Lock | undefined {
  return lock && { ...lock, packages: lock.packages.filter(({ name }) => !names.includes(name)) };
}

async function update(
  { root, text, lock }: Goal,
  { names, latest }: ChangeOf<'update'>,
  options: FetchOptions,
): Promise<Edit> {
  if (text === undefined) return {};
  const known = new Set([
    ...declaredNames(text),
    ...(lock?.packages ?? []).map(({ name }) => name),
  ]);
  const unknown = names.find((name) => !known.has(name));
  if (unknown !== undefined) throw unknownDependency(unknown, [...known]);
  let edited = text;
  for (const { group, name, tag } of await newerTags(root, text, names, options)) {
    if (latest) edited = setField(edited, ['dependencies', group, name, 'tag'], quote(tag));
    else
      options.onNotice?.(
        `${name} stays on its tag, though there is ${tag}. \`tidepool update --latest ${name}\` moves it.`,
      );
  }
  return { text: edited, lock: names.length > 0 ? unlocking(lock, names) : undefined };
}

async function edit(
  goal: Goal,
  change: Exclude<ProjectChange, { kind: 'init' }>,
  options: FetchOptions,
): Promise<Edit> {
  const { root, text, lock } = goal;
  if (change.kind === 'update') return update(goal, change, options);
  if (change.kind === 'install' && !change.frozen) return {};
  if (text === undefined) throw noQuiverManifest(root);
  if (change.kind === 'install') return {};
  if (change.kind === 'remove') return { text: change.names.reduce(removeDependency, text) };
  const added =
    change.kind === 'add' ? await addModule(root, text, change, options) : addPlugin(text, change);
  const { git, tag, branch, rev } = entriesOf(added.text, 'plugins').get(added.name) ?? {};
  const isUntagged = change.kind === 'add-plugin' && git && !(tag ?? branch ?? rev);
  return {
    text: added.text,
    lock: unlocking(lock, [added.name]),
    untagged: isUntagged ? added.name : undefined,
  };
}

/** Updating everything is the way out of a damaged lock, such as one with a merge conflict in it. */
function lockFor(root: string, change: ProjectChange): Lock | undefined {
  try {
    return readLock(root);
  } catch (error) {
    if (!(error instanceof TidepoolError) || error.report.code !== 'bad-manifest') throw error;
    if (change.kind === 'update' && change.names.length === 0) return undefined;
    throw new TidepoolError('bad-manifest', error.message, {
      hint: '`tidepool update` writes it anew.',
    });
  }
}

function describeChanges(before: LockRow[], { rows, shell }: Installed): string[] {
  const twinIn = (others: LockRow[], { name, kind }: LockRow): LockRow | undefined =>
    others.find(
      (other) => other.name === name && (other.kind === 'plugin') === (kind === 'plugin'),
    );
  const changed = rows.flatMap((row) => {
    const [old, now] = [twinIn(before, row), revisionLabel(row)];
    if (!old) return `Added ${row.name} ${now}.`;
    return revisionLabel(old) === now
      ? []
      : `Moved ${row.name} from ${revisionLabel(old)} to ${now}.`;
  });
  const removed = before.filter((row) => !twinIn(rows, row)).map(({ name }) => `Removed ${name}.`);
  const plugins = rows.filter(({ kind }) => kind === 'plugin').length;
  const contents = [
    counted(rows.length - plugins, 'module'),
    ...(plugins > 0 ? [counted(plugins, 'plugin')] : []),
  ];
  return [
    ...changed,
    ...removed,
    `${NU_ENV} has ${contents.join(', ')} and Nushell ${shell.version}.`,
  ];
}

/** Carries out a change, and returns what it did, a sentence each. */
export async function changeProject(
  root: string,
  change: ProjectChange,
  given: FetchOptions & { noSandbox?: boolean },
): Promise<string[]> {
  if (change.kind === 'init') return initProject(root, change).map((file) => `Created ${file}.`);
  if (!manifestFileIn(root)) throw noQuiverManifest(root);
  const fresh: FetchOptions =
    given.freshness === 'offline' ? given : { ...given, freshness: 'refresh' };
  const options = ['update', 'add-plugin'].includes(change.kind) ? fresh : given;
  const files = {
    manifest: new ProjectFile(root, QUIVER_MANIFEST),
    lock: new ProjectFile(root, LOCK_FILE),
  };
  const { text } = files.manifest;
  // A broken manifest is reported before anything tries to edit it.
  manifestOf(root, text);
  const lock = text === undefined && change.kind === 'update' ? undefined : lockFor(root, change);
  const frozen = change.kind === 'install' && change.frozen;
  const goal: Goal = { root, files, text, lock, frozen, noSandbox: given.noSandbox };
  const installed = await install({ ...goal, ...(await edit(goal, change, fresh)) }, options);
  if (text === undefined)
    options.onNotice?.(`Nothing was locked: a ${LOCK_FILE} needs a ${QUIVER_MANIFEST}.`);
  return describeChanges(text === undefined ? installed.rows : (lock?.packages ?? []), installed);
}
