import type { FetchOptions } from '../../shared/progress';
import { HEADER_LOCK_VERSION } from '../modules/manifests/script-header';
import { allModules, type LockedPlugin } from '../modules/module';
import { setInHeader } from '../nu/header-edit';
import { inlineRecord } from '../nu/nuon-edit';
import { quote } from '../nu/strings';
import { needsOf, resolveNeeds } from '../runs/script-needs';

function pluginRow({ artifacts, ...row }: LockedPlugin): string {
  const builds = Object.entries(artifacts).map(
    ([triple, artifact]) => `      ${quote(triple)}: ${inlineRecord({ ...artifact })}\n`,
  );
  const fields = inlineRecord(row).replace(/ ?}$/, '');
  return `    ${fields}, artifacts: {${builds.length > 0 ? `\n${builds.join('')}    ` : ''}} }\n`;
}

/**
 * The script with the exact Nushell, the commit of every module, direct or not, and the checksums
 * of its plugins in its header. What is locked already stays, unless `options` ask for a refresh.
 */
export async function lockScript(
  text: string,
  path: string | undefined,
  options: FetchOptions,
  choices: { nuVersion?: string; noSandbox?: boolean } = {},
): Promise<string> {
  const needs = await needsOf(text);
  const unlocked = {
    locked: [],
    lockedNuVersion: undefined,
    plugins: needs.plugins?.map((plugin) => ({ ...plugin, locked: undefined })),
  };
  const kept = options.freshness === 'refresh' ? { ...needs, ...unlocked } : needs;
  const { shell, modules } = await resolveNeeds(
    kept,
    { path, nuVersion: choices.nuVersion, noSandbox: choices.noSandbox ?? false },
    options,
  );
  const rows = new Set(
    allModules(modules).flatMap(({ lock }) => (lock ? `    ${inlineRecord({ ...lock })}\n` : [])),
  );
  for (const plugin of kept.plugins ?? []) {
    const { lockPlugin } = await import('../modules/plugins/lock');
    rows.add(pluginRow((await lockPlugin(plugin, shell, options)).row));
  }
  const packages = rows.size > 0 ? `  packages: [\n${[...rows].join('')}  ]\n` : '';
  return setInHeader(
    text,
    ['lock'],
    `{\n  version: ${HEADER_LOCK_VERSION}\n  nu: ${quote(shell.version)}\n${packages}}`,
  );
}
