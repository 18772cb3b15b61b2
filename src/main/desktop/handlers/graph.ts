import type { CallGraph } from '../../../shared/call-graph';
import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import { analyse, type Analysis, type Subject } from '../../projects/graph/analysis';
import { buildGraph } from '../../projects/graph/build-graph';
import { extractCommand } from '../../projects/graph/extract';
import type { Definition } from '../../projects/graph/outline';
import { projectSubject } from '../../projects/graph/subjects';
import type { Handlers } from '../gateway';
import { moduleSubject } from '../module-subject';
import type { OpenPages } from '../open-pages';
import type { HandlerContext } from './context';

export function graphHandlers(
  { send, consent, work }: HandlerContext,
  pages: OpenPages,
): Handlers<'graph'> {
  const reads = work.group();
  const shown = new Map<string, { analysis: Analysis; definitions: Map<string, Definition> }>();

  return {
    'graph.read'({ tabId, project, ...settings }) {
      async function findSubject(options: FetchOptions): Promise<Subject> {
        if (project !== undefined) return projectSubject(project, settings, options);
        const open = pages.get(tabId);
        return moduleSubject(open.page.address, open.settings, options);
      }
      function authorise(): Promise<void> {
        if (project !== undefined) return consent.toRun(project, { ...settings, project });
        const open = pages.get(tabId);
        return consent.toRun(open.address.source, open.settings);
      }
      async function read(signal: AbortSignal): Promise<CallGraph> {
        const options: FetchOptions = {
          signal,
          onProgress: (progress) => send('graph.progress', { tabId, progress }),
        };
        const analysis = await analyse(await findSubject(options), options);
        signal.throwIfAborted();
        const { graph, definitions } = buildGraph(analysis);
        shown.set(tabId, { analysis, definitions });
        return graph;
      }
      return reads.start(tabId, read, authorise);
    },
    'graph.cancel': ({ tabId }) => reads.stop(tabId),
    'graph.close'({ tabId }) {
      reads.stop(tabId);
      shown.delete(tabId);
    },
    'graph.extract'({ tabId, commandId }) {
      const open = shown.get(tabId);
      const command = open?.definitions.get(commandId);
      if (!open || !command)
        throw new TidepoolError('bad-command', 'That command is no longer in the graph.');
      return extractCommand(open.analysis, command);
    },
  };
}
