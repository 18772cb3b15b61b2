import type { ErrorReport } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { Shell } from '../../../shared/shells';
import { missingImport, missingPlugin, type NuError, summarise } from '../../nu/error-report';
import type { Attempt } from './describe';
import type { Fit, FitRequest } from './fit';

const UNFINISHED_CODE = /^nu::parser::(unexpected_eof|unclosed_delimiter|unbalanced_delimiter)$/;

export type Tried = Attempt & { shell: Shell };

function undeclaredPlugin(error: NuError, { plugins = [] }: FitRequest): string | undefined {
  const name = missingPlugin(error);
  return plugins.some(({ bin }) => bin === `nu_plugin_${name}`) ? undefined : name;
}

/** Whether another version would only fail the same way. */
export function isHopeless({ error }: Tried, request: FitRequest): boolean {
  if (!error?.code) return false;
  const isBeingWritten =
    request.modules.some(({ commit }) => !commit) && UNFINISHED_CODE.test(error.code);
  return isBeingWritten || (missingImport(error) ?? undeclaredPlugin(error, request)) !== undefined;
}

async function missingImportError(
  name: string,
  wanted: string,
  error: NuError,
  options: FetchOptions,
): Promise<ErrorReport> {
  const [library = wanted] = wanted.split('/');
  if (library.startsWith('.'))
    return {
      code: 'module-load',
      message: `${name} imports ${wanted}, which is not among its files.`,
      detail: error.text,
    };
  const suggestions = await (
    await import('../../modules/registries/find')
  ).suggestPackages(library, options);
  return {
    code: 'dependency',
    message: `This module needs ${library}: ${name} imports it, but does not declare where it comes from.`,
    detail: error.text,
    hint: `${suggestions.length > 0 ? `The registries have ${suggestions.join(', ')}` : 'No registry has a match'}. Supply it with --with SOURCE, or beside ${name} in a script's header.`,
    suggestions,
  };
}

/** The most telling of the attempts, and what became of the others. */
export async function explainFailure(
  tried: Tried[],
  skipped: string[],
  request: FitRequest,
  options: FetchOptions,
): Promise<Fit> {
  const name = request.modules.map((module) => module.name).join(' with ');
  // The second to be tried is the closest to the module's own time.
  const best =
    tried.find((one) => isHopeless(one, request)) ??
    tried.find((one) => one.description) ??
    tried[1] ??
    tried[0];
  if (!best) throw new Error('Nothing was tried.');
  const { shell, description } = best;
  const error = best.error as NuError;
  const missing = missingImport(error);
  if (missing) return { shell, error: await missingImportError(name, missing, error, options) };
  const plugin = undeclaredPlugin(error, request);
  if (plugin) {
    const message = `${name} needs the ${plugin} plugin, but does not declare it.`;
    const hint = `Declare it in its manifest, or beside it in a script's header: dependencies: { plugins: { nu_plugin_${plugin}: { source: "nu-core" } } }`;
    return { shell, error: { code: 'dependency', message, detail: error.text, hint } };
  }
  if (description) {
    const message = `${name} parses on Nushell ${shell.version}, but the code that it runs when imported fails: ${summarise(error)}.`;
    const hint = 'It may need a file, a variable or a program that the sandbox hides.';
    return {
      shell,
      description,
      error: { code: 'module-load', message, detail: error.text || undefined, hint },
    };
  }
  const others = tried
    .filter((one) => one !== best)
    .map((one) => `On ${one.shell.version}, ${summarise(one.error as NuError)}.`);
  const where =
    tried.length > 1
      ? `any Nushell that was tried. On ${shell.version},`
      : `Nushell ${shell.version}:`;
  const advice =
    request.requirement === undefined
      ? []
      : ['With no version chosen, Tidepool looks for one that fits.'];
  return {
    shell,
    error: {
      code: 'module-load',
      message: `${name} does not load on ${where} ${summarise(error)}.`,
      detail: error.text || undefined,
      hint: [...others, ...skipped, ...advice].join('\n') || undefined,
    },
  };
}
