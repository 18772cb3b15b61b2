import type { Fence } from '../../shared/fences';
import { canBePiped } from '../nu/statement-kinds';
import { quote } from '../nu/strings';
import type { GeneratedProgram } from '../runs/job';
import { outlineOf } from './paragraphs';
import { reportingProgram } from './reports';
import { addSampleModules, type Samples } from './samples';

export interface Presentation {
  /** What errors call the document. */
  name: string;
  /** Of tables, in columns. */
  width: number;
  hasColour?: boolean;
  /** Its modules' commands are in scope from the start. */
  importsModules?: boolean;
  /** What its working folder starts with. */
  samples?: Samples;
}

const OPENER = 'try { # __tidepool';
const FENCE_FILE = /[^\s[]*[\\/]page[\\/]\.fence-(\d+)\.nu/g;
const ADDED =
  /(?: \| __tidepool_shown \d+)?(?: \} catch \{\|__e\| __tidepool_caught \$__e \})?; __tidepool_at paragraph \d+/g;

/** Nothing is added on a line of its own, so that an error's line is the document's. */
function instrumented({ line, code, options }: Fence, width: number): string {
  const isTried = options.includes('try') && !options.includes('new-instance');
  let text = '\n'.repeat(line) + code;
  for (const paragraph of outlineOf(code).paragraphs.reverse()) {
    const [start, end] = [line + paragraph.start, line + paragraph.last.end];
    let before = text.slice(0, start);
    let after = canBePiped(paragraph.last) ? ` | __tidepool_shown ${width}` : '';
    if (isTried) {
      // On an empty line above, it shifts no column.
      before = /(^|\n)\n$/.test(before) ? `${before.slice(0, -1)}${OPENER}\n` : `${before}try { `;
      after += ' } catch {|__e| __tidepool_caught $__e }';
    }
    text = `${before}${text.slice(start, end)}${after}; __tidepool_at paragraph ${line}${text.slice(end)}`;
  }
  return text;
}

/** Each fence is a file, so a later one may define a name again. See resources/nu/document.nu. */
export function programFor(
  fences: Fence[],
  { width, hasColour, importsModules, samples }: Presentation,
): GeneratedProgram {
  return reportingProgram('document.nu', (context) => {
    const { addFile, imports } = context;
    if (samples) addSampleModules(samples, 'page', context);
    return [
      ...(hasColour
        ? [
            'hide-env --ignore-errors NO_COLOR',
            '$env.config = ($env.config? | default {} | upsert use_ansi_coloring true)',
          ]
        : []),
      ...(importsModules ? imports.filter((line) => line.startsWith('use')) : []),
      ...fences.flatMap((fence) => [
        `__tidepool_at began ${fence.line}`,
        `source ${quote(addFile(`page/.fence-${fence.line}.nu`, instrumented(fence, width)))}`,
        `__tidepool_at ended ${fence.line}`,
      ]),
    ];
  });
}

/** The line of the first fence that an error points into. */
export function fenceBlamedIn(output: string): number {
  const error = output.slice(Math.max(0, output.search(/^(\x1b\[[\d;]*m)*Error:/m)));
  return Number([...error.matchAll(FENCE_FILE)][0]?.[1]);
}

/** Takes Tidepool's own files and code out of an error. */
export function asWritten(output: string, name: string): string {
  return output
    .replaceAll(OPENER, '')
    .replace(ADDED, '')
    .replace(
      /(\x1b\[[\d;]*m)?([^\s[\x1b]*[\\/]page[\\/]\.fence-\d+\.nu)/g,
      (_, style: string = '') => style + name,
    );
}
