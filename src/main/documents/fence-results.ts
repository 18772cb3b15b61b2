import { z } from 'zod';
import type { FenceResult } from '../../shared/documents-ipc';
import { reportedValue, splitAtReports } from './reports';

/** See resources/nu/document.nu. */
const reportSchema = z.union([
  z.object({ kind: z.enum(['began', 'paragraph', 'ended']), line: z.number(), ms: z.number() }),
  z.object({
    kind: z.literal('value'),
    typeName: z.string(),
    nuon: z.string().nullish(),
    fullLength: z.int().nullish(),
    ms: z.number(),
  }),
  z.object({ kind: z.literal('caught') }),
]);

/** The fences that ran to their end, and the one in which the run ended, if any. */
export function readFenceResults(
  output: string,
  endedAtMs: number,
): { whole: FenceResult[]; broken?: FenceResult } {
  const whole: FenceResult[] = [];
  let current: FenceResult | undefined;
  let [text, beganMs] = ['', 0];
  let drawingSinceMs: number | undefined;
  for (const report of splitAtReports(output, reportSchema)) {
    if (typeof report === 'string') text += report;
    else if (report.kind === 'began') {
      current = { line: report.line, hasFailed: false, outputs: [] };
      [text, beganMs] = ['', report.ms];
    } else if (!current) continue;
    else if (report.kind === 'value') {
      const { typeName, fullLength, nuon } = report;
      current.value = { typeName, isCut: !!fullLength, value: reportedValue(nuon) };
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
