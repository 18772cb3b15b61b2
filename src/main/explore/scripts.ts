import { TidepoolError } from '../../shared/errors';
import type { ModulePage } from '../../shared/module-page';
import type { FetchOptions } from '../../shared/progress';
import type { ModuleAddress } from '../../shared/run-request';
import { HEADER_LOCK_VERSION } from '../modules/manifests/script-header';
import { allModules, type LockedPlugin, ownLibrary } from '../modules/module';
import { resolveModule } from '../modules/resolve';
import { withoutCredentials } from '../modules/source';
import { findHeader, withHeader } from '../nu/header';
import { inlineRecord, setField } from '../nu/nuon-edit';
import { quote } from '../nu/strings';
import { needsOf, resolveNeeds } from '../runs/script-needs';

function setInHeader(text: string, path: string[], literal: string): string {
  return withHeader(text, setField(findHeader(text)?.body ?? '', path, literal));
}

function declare(
  text: string,
  library: string,
  { source, path, tag, branch, rev }: ModuleAddress,
): string {
  return setInHeader(
    text,
    ['dependencies', 'modules', library],
    inlineRecord({ git: withoutCredentials(source), tag, branch, rev, path }),
  );
}

function libraryOf({ importLine }: ModulePage): string {
  return importLine.replace(/^\w+ "?|"?( \*)?$/g, '');
}

/** An example calls commands by their own names or through the module's, so both are imported. */
export function exampleScript(page: ModulePage, code: string): string {
  const { importLine, name } = page;
  const usesPrefix = importLine.endsWith(' *') && code.includes(`${name} `);
  return [...(usesPrefix ? [importLine.slice(0, -2)] : []), importLine, '', code, ''].join('\n');
}

/** A script that uses a page's module. A header cannot name a local folder, so the run has to. */
export function scriptFor(
  page: ModulePage,
  code: string,
): { text: string; modules?: ModuleAddress[] } {
  const text = exampleScript(page, code);
  const { commit, tag, unpinned, address } = page;
  if (!commit) return { text, modules: [address] };
  const declared = declare(text, libraryOf(page), {
    ...unpinned,
    ...(tag ? { tag } : { rev: commit }),
  });
  return { text: declared, modules: address.with?.map((source) => ({ source })) };
}

/** The script with a module added to its header, or changed there. The rest of the header stays as it is. */
export async function addModuleToScript(
  text: string,
  address: ModuleAddress,
  options: FetchOptions,
): Promise<string> {
  await needsOf(text);
  const module = await resolveModule(address, options);
  const { tag, commit, loading, name } = module;
  if (loading === 'built-in')
    throw new TidepoolError('usage', `${name} needs no header: write \`use ${name}\`.`);
  if (!commit) {
    throw new TidepoolError(
      'bad-source',
      'A header can name only a repository, so that the script works on another machine.',
      {
        hint: "Keep the module in the script's folder and `use` it by its path.",
      },
    );
  }
  const revision = address.branch ? { branch: address.branch } : tag ? { tag } : { rev: commit };
  return declare(text, ownLibrary(module), { ...module.address, ...revision });
}

function pluginRow({ artifacts, ...row }: LockedPlugin): string {
  const builds = Object.entries(artifacts).map(
    ([triple, artifact]) => `      ${quote(triple)}: ${inlineRecord({ ...artifact })}\n`,
  );
  const fields = inlineRecord(row).replace(/ ?}$/, '');
  return `    ${fields}, artifacts: {${builds.length > 0 ? `\n${builds.join('')}    ` : ''}} }\n`;
}

/**
 * The script with the exact Nushell, the commit of every module, direct or not, and the checksums
 * of its plugins in its header.
 * What is locked already stays, unless `options` ask for a refresh.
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
