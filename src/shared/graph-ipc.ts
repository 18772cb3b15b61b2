import { z } from 'zod';
import type { CallGraph, ExtractedScript } from './call-graph';
import type { Progress } from './progress';
import { runRequestSchema } from './run-request';

const { nuVersion, noSandbox } = runRequestSchema.shape;
const tabId = z.uuid();

export const graphTabFields = { kind: z.literal('graph'), project: z.string() };

export const graphCommands = {
  'graph.open': { title: 'Show Call Graph' },
  'graph.refresh': { title: 'Refresh the Call Graph' },
  'graph.extract': { title: 'Extract Command' },
};

export const graphCalls = {
  /** With no project, the graph is that of the module on the tab's page. */
  'graph.read': z.strictObject({ tabId, project: z.string().optional(), nuVersion, noSandbox }),
  'graph.cancel': z.strictObject({ tabId }),
  'graph.close': z.strictObject({ tabId }),
  'graph.extract': z.strictObject({ tabId, commandId: z.string() }),
};

export interface GraphAnswers {
  'graph.read': CallGraph;
  'graph.extract': ExtractedScript;
}

export interface GraphEvents {
  'graph.progress': { tabId: string; progress: Progress };
}
