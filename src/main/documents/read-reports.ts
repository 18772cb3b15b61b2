import { z } from 'zod';
import type { FenceResult } from '../../shared/documents-ipc';
import type { Value } from '../../shared/value';
import { parseNuon, toValue } from '../nu/nuon';

const REPORT = /\x1b\]7773;([^\x07]*)\x07/;

const reportSchema = z.union([
  z.object({ kind: z.enum(['began', 'paragraph', 'ended']), line: z.number(), ms: z.number() }),
  z.object({
    kind: z.literal('value'),
    type: z.string(),
    nuon: z.string().nullish(),
    isCut: z.boolean(),
    ms: z.number(),
  }),
  z.object({ kind: z.literal('caught') }),
]);

function quietly<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    // A fence can print anything, and NUON cannot hold every value.
    return undefined;
  }
}

const valueOf = (nuon?: string | null): Value | undefined =>
  nuon ? quietly(() => toValue(parseNuon(nuon))) : undefined;

/** The fences that ran to their end, and the one in which the run ended, if any. */
export function readReports(
  output: string,
  endedAtMs: number,
): { whole: FenceResult[]; broken?: FenceResult } {
  const whole: FenceResult[] = [];
  let current: FenceResult | undefined;
  let [text, beganMs] = ['', 0];
  let drawingSinceMs: number | undefined;
  for (const [index, part] of output.split(REPORT).entries()) {
    const report = index % 2 ? quietly(() => reportSchema.parse(JSON.parse(part))) : undefined;
    if (!report) text += index % 2 ? '' : part;
    else if (report.kind === 'began') {
      current = { line: report.line, hasFailed: false, outputs: [] };
      [text, beganMs] = ['', report.ms];
    } else if (!current) continue;
    else if (report.kind === 'value') {
      current.value = { typeName: report.type, isCut: report.isCut, value: valueOf(report.nuon) };
      drawingSinceMs = report.ms;
    } else if (report.kind === 'caught') current.hasFailed = true;
    else if (report.kind === 'paragraph') {
      current.outputs.push(text);
      // Drawing a table often takes longer than making it, and is not the fence's time.
      beganMs += report.ms - (drawingSinceMs ?? report.ms);
      [text, drawingSinceMs] = ['', undefined];
    } else {
      whole.push({ ...current, durationMs: report.ms - beganMs });
      current = undefined;
    }
  }
  const durationMs = Math.max(0, endedAtMs - beganMs);
  return {
    whole,
    broken: current && { ...current, outputs: [...current.outputs, text], durationMs },
  };
}
