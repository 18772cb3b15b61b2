import { TidepoolError } from '../../../shared/errors';
import { parseNuError } from '../../nu/error-report';
import type { Captured } from '../capture';
import type { DeclaredPlugin } from '../../modules/module';

const BUILT_FOR = /compiled for nushell version (\d+\.\d+\.\d+)/i;

/** Why Nushell did not register `plugins`, which it was given one to a line. */
export function registrationError(
  plugins: DeclaredPlugin[],
  nuVersion: string,
  { stderr, outcome }: Captured,
): TidepoolError {
  // Nushell wraps its reports, behind a margin.
  const words = stderr.replace(/\s*\n\s*[|│:·]?\s*/g, ' ');
  const culprit =
    plugins.length === 1
      ? plugins[0]
      : (plugins[(parseNuError(stderr)?.line ?? 0) - 1] ??
        plugins.find(({ bin }) => words.includes(`\`${bin.replace('nu_plugin_', '')}\``)));
  const subject = culprit
    ? `The plugin ${culprit.name}`
    : `One of the plugins ${plugins.map(({ name }) => name).join(', ')}`;
  const builtFor = BUILT_FOR.exec(words)?.[1];
  if (builtFor) {
    return new TidepoolError(
      'bad-version',
      `${subject} is built for Nushell ${builtFor}, and cannot work with ${nuVersion}.`,
      {
        hint: `Choose Nushell ${builtFor.split('.', 2).join('.')}, or declare a release of the plugin that is built for ${nuVersion}.`,
        builtFor,
      },
    );
  }
  const what = outcome === 'timed-out' ? 'did not answer' : 'could not be registered with';
  return new TidepoolError('dependency', `${subject} ${what} Nushell ${nuVersion}.`, {
    detail: stderr.trim().slice(-2000) || undefined,
    hint: 'It may be built for a Nushell with another plugin protocol, or need a library that this system lacks.',
  });
}
