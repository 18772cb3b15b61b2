import { toErrorReport } from '../../shared/errors';
import { call } from '../bridge';
import { holdsText } from '../editor/holds-text';
import { monaco } from '../editor/monaco';
import type { RunState } from '../runs/run-state';
import type { ScriptTab } from '../tabs/tab';
import { servedScript, useServerStates } from './store';

type Model = monaco.editor.ITextModel;
const { Error, Warning, Info } = monaco.MarkerSeverity;
const SEVERITIES = { error: Error, warning: Warning, info: Info };

export async function markDiagnostics(tab: ScriptTab, model: Model, retry: boolean): Promise<void> {
  const version = model.getVersionId();
  const script = { ...servedScript(tab), text: model.getValue() };
  const found = await call('language.check', { tabId: tab.id, script, retry }).catch(
    (error: unknown) => {
      const reason = toErrorReport(error).message;
      useServerStates.setState({ [tab.id]: { kind: 'unavailable', reason } });
      return [];
    },
  );
  if (model.isDisposed() || model.getVersionId() !== version) return;
  monaco.editor.setModelMarkers(
    model,
    'server',
    found.map(({ range, severity, message }) => ({
      ...range,
      message,
      severity: SEVERITIES[severity],
    })),
  );
}

/** Underlines where the run failed, for as long as the text is the one that ran. */
export function markRunError(model: Model, run: RunState | undefined): void {
  const { request, result } = run ?? {};
  const place = result?.outcome === 'error' ? undefined : result?.errorPlace;
  const ran = request?.target.kind === 'script' ? request.target.text : undefined;
  const isCurrent = place && holdsText(model, ran);
  const markers = (isCurrent ? [place] : []).map(({ message, line, column, endColumn }) => ({
    message,
    source: 'last run',
    severity: Error,
    startLineNumber: line,
    startColumn: column,
    endLineNumber: line,
    endColumn,
  }));
  monaco.editor.setModelMarkers(model, 'run', markers);
}
