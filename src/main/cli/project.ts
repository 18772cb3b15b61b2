import { realpathSync } from 'node:fs';
import {
  type ChangeOf,
  type ListedDependency,
  type ProjectChange,
  revisionLabel,
} from '../../shared/project';
import { findProjectRoot } from '../modules/project-root';
import { changeProject } from '../projects/packages/change';
import { noQuiverManifest } from '../projects/packages/project';
import { summariseProject } from '../projects/packages/summary';
import { printColumns } from './columns';
import { printJson, printNotice } from './messages';
import type { RunOptions } from './options';
import { fetching } from './with-progress';

export async function initCommand(options: Omit<ChangeOf<'init'>, 'kind'>): Promise<void> {
  const done = await changeProject(realpathSync.native('.'), { kind: 'init', ...options }, {});
  for (const sentence of done) printNotice(sentence);
}

export async function changeCommand(change: ProjectChange, options: RunOptions): Promise<void> {
  const done = await fetching(options, (fetch) =>
    changeProject(findProjectRoot('.'), change, { ...fetch, noSandbox: !options.sandbox }),
  );
  for (const sentence of done) printNotice(sentence);
  if (change.kind === 'install') printNotice('In your own shell: overlay use .nu-env/activate.nu');
}

function remarks({ kind, direct, installed }: ListedDependency): string {
  return [kind === 'plugin' && 'plugin', !direct && 'indirect', !installed && 'not installed']
    .filter(Boolean)
    .join(', ');
}

export async function listCommand({ json }: { json?: boolean }): Promise<void> {
  const summary = await summariseProject(findProjectRoot('.'));
  const { root, name, manifests, dependencies, staleBecause, warnings } = summary;
  if (manifests.length === 0) throw noQuiverManifest(root);
  if (json) return printJson(summary);
  if (dependencies.length === 0) printNotice(`${name} has no dependencies.`);
  else
    printColumns(dependencies.map((one) => [one.name, revisionLabel(one), one.git, remarks(one)]));
  if (staleBecause.length > 0)
    printNotice(`quiver.lock is stale. ${staleBecause.join(' ')} \`tidepool install\` mends that.`);
  for (const warning of warnings) printNotice(warning);
}
