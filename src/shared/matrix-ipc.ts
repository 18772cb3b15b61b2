import { z } from 'zod';
import type { Bisection, MatrixEvent, RangePlan } from './matrix';
import { runRequestSchema } from './run-request';

const tab = z.strictObject({ tabId: z.uuid() });
const job = tab.extend({
  request: runRequestSchema.pick({
    target: true,
    project: true,
    noSandbox: true,
    timeoutMs: true,
    memoryBytes: true,
    maxProcesses: true,
    scratchBytes: true,
  }),
});
const range = z.string().optional();

export const matrixCalls = {
  'matrix.plan': z.strictObject({ text: z.string(), range }),
  /** Answers once every version has ended. */
  'matrix.run': job.extend({ range }),
  'matrix.bisect': job.extend({ good: z.string(), bad: z.string() }),
  'matrix.stop': tab,
  'matrix.declare': z.strictObject({ text: z.string(), range: z.string() }),
};

export interface MatrixAnswers {
  'matrix.plan': RangePlan;
  'matrix.bisect': Bisection;
  /** The script with that range as its header's `nu-version`. */
  'matrix.declare': string;
}

export interface MatrixEvents {
  'matrix.event': { tabId: string; event: MatrixEvent };
}
