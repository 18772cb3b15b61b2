import { TidepoolError } from '../../shared/errors';
import type { ModulePage } from '../../shared/module-page';
import type { FetchOptions } from '../../shared/progress';
import type { ModuleAddress } from '../../shared/run-request';
import { ownLibrary } from '../modules/module';
import { resolveModule } from '../modules/resolve';
import { withoutCredentials } from '../modules/source';
import { setInHeader } from '../nu/header-edit';
import { inlineRecord } from '../nu/nuon-edit';
import { needsOf } from '../runs/script-needs';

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
  // A header that cannot be read is reported before anything is fetched.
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
