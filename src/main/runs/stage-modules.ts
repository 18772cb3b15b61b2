import { basename } from 'node:path';
import { shortCommit } from '../../shared/format';
import type { Module } from '../modules/module';
import { type Stage, STAGE_ROOT } from './stage';

/** Shows each module's whole repository, since it may reach beyond its own folder. Returns what to `use`. */
export function stageModules(stage: Stage, modules: Module[]): string[] {
  return modules.map(({ root, entry, commit }, index) => {
    const label = commit ? shortCommit(commit) : `local-${index}`;
    return stage.below(
      stage.expose(root, `${STAGE_ROOT}/modules/${label}/${basename(root)}`),
      entry,
    );
  });
}
