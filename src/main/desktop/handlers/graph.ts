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
  const reads = new Map<string, AbortController>();
  const shown = new Map<string, { analysis: Analysis; definitions: Map<string, Definition> }>();

  function cancel(tabId: string): void {
    reads.get(tabId)?.abort();
    reads.delete(tabId);
  }

  return {
    async 'graph.read'({ tabId, project, ...settings }) {
      cancel(tabId);
      const controller = new AbortController();
      reads.set(tabId, controller);
      async function findSubject(options: FetchOptions): Promise<Subject> {
        if (project !== undefined) return projectSubject(project, settings, options);
        const open = pages.get(tabId);
        return moduleSubject(open.page.address, open.settings, options);
      }
      if (project !== undefined) await consent.toRun(project, { ...settings, project });
      else await consent.toRun(pages.get(tabId).address.source, pages.get(tabId).settings);
      const analysis = await work.abortable(async (signal) => {
        signal.throwIfAborted();
        const options: FetchOptions = {
          signal,
          onProgress: (progress) => send('graph.progress', { tabId, progress }),
        };
        return analyse(await findSubject(options), options);
      }, controller);
      controller.signal.throwIfAborted();
      const { graph, definitions } = buildGraph(analysis);
      shown.set(tabId, { analysis, definitions });
      return graph;
    },
    'graph.cancel': ({ tabId }) => cancel(tabId),
    'graph.close'({ tabId }) {
      cancel(tabId);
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
