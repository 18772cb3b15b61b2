import { create } from 'zustand';
import type { CallGraph } from '../../shared/call-graph';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import type { ModulePage } from '../../shared/module-page';
import type { Progress } from '../../shared/progress';
import type { GraphTab } from '../../shared/session';
import { call, listen } from '../bridge';
import { attempt } from '../notifications/store';
import { useSandbox } from '../sandbox/store';
import { withWaiver } from '../sandbox/waiver';
import { addTab, onTabClosed } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';
import { chosenCommand, type Outlook } from './outlook';

export interface GraphState {
  /** Tells the latest read from those that it overtook. */
  readId: string;
  /** Set while it is read. */
  progress?: Progress;
  /** The last one that was read. It stays during the next read. */
  graph?: CallGraph;
  error?: ErrorReport;
  /** For a module, the page that it was read for. */
  page?: ModulePage;
  outlook: Outlook;
}

/** By the id of a project's Graph tab, or of a module's tab. */
export const useGraphs = create<Record<string, GraphState>>(() => ({}));

function update(tabId: string, change: (state: GraphState) => Partial<GraphState>): void {
  const state = useGraphs.getState()[tabId];
  if (state) useGraphs.setState({ [tabId]: { ...state, ...change(state) } });
}

export function changeOutlook(tabId: string, changes: Partial<Outlook>): void {
  update(tabId, ({ outlook }) => ({ outlook: { ...outlook, ...changes } }));
}

export function connectGraphs(): void {
  listen('graph.progress', ({ tabId, progress }) =>
    update(tabId, (state) => ({ progress: state.progress && progress })),
  );
  onTabClosed((tabId) => {
    const { [tabId]: closed, ...others } = useGraphs.getState();
    if (!closed) return;
    useGraphs.setState(others, true);
    attempt(call('graph.close', { tabId }));
  });
}

export async function readGraph(
  request: { tabId: string; project?: string; nuVersion?: string; noSandbox?: boolean },
  page?: ModulePage,
): Promise<void> {
  const { tabId } = request;
  const readId = crypto.randomUUID();
  const { graph: old, outlook = { query: '', filter: 'all' } } = useGraphs.getState()[tabId] ?? {};
  const progress = { message: 'Reading the commands' };
  // The graph of another revision would lead to the wrong lines.
  useGraphs.setState({
    [tabId]: { readId, progress, page, outlook, graph: page ? undefined : old },
  });
  const settle = (result: Partial<GraphState>): void =>
    update(tabId, (state) => (state.readId === readId ? { ...result, progress: undefined } : {}));
  try {
    const graph = await withWaiver(request.noSandbox, call('graph.read', request));
    settle({ graph: JSON.stringify(graph) === JSON.stringify(old) ? old : graph });
  } catch (failure) {
    settle({ error: toErrorReport(failure) });
  }
}

export function readProjectGraph(
  { id, project, nuVersion }: Omit<GraphTab, 'kind'>,
  noSandbox = useSandbox.getState().waived,
): void {
  attempt(readGraph({ tabId: id, project, nuVersion, noSandbox }));
}

export function chosenIn(tabId: string): string | undefined {
  const { graph, outlook } = useGraphs.getState()[tabId] ?? {};
  return graph && outlook && chosenCommand(graph, outlook)?.id;
}

/** Opens the chosen command as a new script, on the Nushell that parsed it. */
export async function extractChosen(tabId: string): Promise<void> {
  const commandId = chosenIn(tabId);
  if (commandId === undefined) return;
  const nuVersion = useGraphs.getState()[tabId]?.graph?.nuVersion;
  const { name, text } = await call('graph.extract', { tabId, commandId });
  addTab<ScriptTab>({ kind: 'script', name, text, savedText: text, args: '', nuVersion });
}
