import { readFileSync } from 'node:fs';
import type { z } from 'zod';
import type { Value } from '../../shared/value';
import { parseNuon, toValue } from '../nu/nuon';
import type { CodeContext, GeneratedProgram } from '../runs/job';
import { resourcePath } from '../store/installation';

/** See resources/nu/report.nu. */
const MARK = /\x1b\]7772;([^\x07]*)\x07/;

const withControlsEscaped = (json: string): string =>
  json.replace(/[\x00-\x1f]/g, (char) => JSON.stringify(char).slice(1, -1));

/** Code that can call the commands of `helper`, a file of resources/nu that builds on report.nu. */
export function reportingProgram(
  helper: string,
  lines: (context: CodeContext) => string[],
): GeneratedProgram {
  const commands = readFileSync(resourcePath('nu', helper), 'utf8');
  return {
    kind: 'generated',
    helper: 'report.nu',
    // Without the `exit`, Nushell would go on to call a `main` of the user's.
    code: (context) => [commands, ...lines(context), 'exit 0'].join('\n'),
  };
}

/** What was printed and what was reported, in order. The user's code can print a mark too, so each is checked. */
export function splitAtReports<T extends object>(
  output: string,
  schema: z.ZodType<T>,
): (string | T)[] {
  return output.split(MARK).flatMap((part, index): (string | T)[] => {
    try {
      return [index % 2 ? schema.parse(JSON.parse(withControlsEscaped(part))) : part];
    } catch {
      return [];
    }
  });
}

/** Undefined for a value that NUON cannot hold. */
export function reportedValue(nuon?: string | null): Value | undefined {
  try {
    return nuon ? toValue(parseNuon(nuon)) : undefined;
  } catch {
    return undefined;
  }
}
