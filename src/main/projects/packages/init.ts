import { existsSync, lstatSync } from 'node:fs';
import { basename, join } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import { type ChangeOf, QUIVER_MANIFEST } from '../../../shared/project';
import { readManifest } from '../../modules/manifests/read';
import { findCandidates } from '../../modules/candidates';
import { setField } from '../../nu/nuon-edit';
import { quote } from '../../nu/strings';
import { DEFAULT_NU_VERSION } from '../../shells/default-version';
import { parseRequirement } from '../../shells/requirement';
import { checkName } from './manifest-edits';
import { NU_ENV } from './nu-env';
import { LEGACY_MANIFEST, legacyManifestError } from './project';
import { ProjectFile } from './project-file';

const FIRST_MODULE = `# Greet someone
export def hello [name: string = "world"] {
    $"Hello, ($name)!"
}
`;

function ignoring(text = ''): string {
  if (/^\/?\.nu-env\/?\s*$/m.test(text)) return text;
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  return `${text}${text && !text.endsWith('\n') ? lineEnd : ''}${NU_ENV}/${lineEnd}`;
}

/** Starts a project in `root`, and returns the files that it made. Another manifest there lends its facts. */
export function initProject(root: string, wanted: ChangeOf<'init'>): string[] {
  const manifest = new ProjectFile(root, QUIVER_MANIFEST);
  if (manifest.text !== undefined)
    throw new TidepoolError('usage', `${root} has a ${QUIVER_MANIFEST} already.`);
  if (existsSync(join(root, LEGACY_MANIFEST))) throw legacyManifestError();
  const known = readManifest(root, '');
  const natural = (known.name ?? basename(root))
    .replace(/[^\w.-]+/g, '-')
    .replace(/^[.-]+|-+$/g, '');
  const name = checkName(wanted.name ?? (natural || 'module'));
  const hasCode = findCandidates(root, []).length > 0;
  // Code that is there already may need any version, which runs find out.
  const requirement = wanted.nuVersion ?? (hasCode ? undefined : `>=${DEFAULT_NU_VERSION}`);
  const fields = Object.entries({
    version: wanted.version || '0.1.0',
    description: wanted.description ?? known.description,
    license: known.license,
    'nu-version': requirement && parseRequirement(requirement).text,
  });
  const text = fields.reduce(
    (sofar, [field, value]) => (value ? setField(sofar, ['package', field], quote(value)) : sofar),
    `{\n  package: {\n    name: ${quote(name)},\n  },\n}\n`,
  );

  const gitignore = new ProjectFile(root, '.gitignore');
  const needsModule = !hasCode && !lstatSync(join(root, name), { throwIfNoEntry: false });
  const entry = `${name}/mod.nu`;
  const writes = [
    manifest.prepare(text),
    gitignore.prepare(ignoring(gitignore.text)),
    ...(needsModule ? [new ProjectFile(root, entry).prepare(FIRST_MODULE)] : []),
  ];
  for (const write of writes) write();
  return [QUIVER_MANIFEST, ...(needsModule ? [entry] : [])];
}
