import type { BlockRule } from '../../shared/run-request';
import { instrument } from './instrument';
import { quote } from './strings';

/** A script that times its own blocks, on a bare Nushell. `timer` is resources/nu/standalone.nu. */
export function standaloneScript(
  source: string,
  timer: string,
  options: { blocks?: BlockRule; echo?: boolean },
): string {
  const marked = instrument(source, {
    args: [],
    hasPipelineInput: false,
    blocks: options.blocks,
    marksEnd: true,
  });
  const rows = marked.blocks.map(({ startLine, endLine, label, code }) => {
    const lines = startLine === endLine ? `line ${startLine}` : `lines ${startLine}-${endLine}`;
    return `    [${quote(`${lines}: ${label}`)} ${quote(options.echo ? echoOf(code ?? label) : '')}]\n`;
  });
  const shebang = /^#!.*\n/.exec(source)?.[0] ?? '';
  return `${shebang}const __tidepool_blocks = [\n${rows.join('')}]\n${timer}\n${marked.source}`;
}

/** A block's code as `set -x` would show it. */
export function echoOf(code: string): string {
  return `${code.replace(/\r/g, '').replace(/^/gm, '+ ')}\n`;
}
