import './language.css';
import { type ReactNode, useEffect } from 'react';
import { createPortal } from 'react-dom';
import { call, listen } from '../bridge';
import { monaco } from '../editor/monaco';
import { attempt } from '../notifications/store';
import { useProjectOf } from '../project/current';
import { useProject } from '../project/store';
import { useRuns } from '../runs/store';
import { findTab, onTabClosed } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';
import { markDiagnostics, markRunError } from './markers';
import { hintsChanged, registerProviders, tabIds } from './providers';
import { ServerBadge } from './ServerBadge';
import { connectSources, disposeSources } from './source-models';
import { SourcePanel } from './SourcePanel';
import { useServerStates, useVisit } from './store';

const PAUSE_MS = 350;

const OPTIONS: monaco.editor.IEditorOptions & monaco.editor.IGlobalEditorOptions = {
  // Only Tab accepts a suggestion, so that typing never writes anything else.
  acceptSuggestionOnEnter: 'off',
  acceptSuggestionOnCommitCharacter: false,
  wordBasedSuggestions: 'off',
  // The grammar takes a bare word for a string, even half of a subcommand.
  quickSuggestions: { other: true, strings: true, comments: false },
  // Nushell names the parameter of nearly every argument, which would bury the code.
  inlayHints: { enabled: 'offUnlessPressed' },
  fixedOverflowWidgets: true,
};

registerProviders();
connectSources();
// Monaco's own key for this opens a folder here.
monaco.editor.addKeybindingRule({
  keybinding: monaco.KeyMod.CtrlCmd | monaco.KeyCode.KeyR,
  command: 'editor.action.quickOutline',
});
listen('language.state', ({ tabId, state }) => useServerStates.setState({ [tabId]: state }));
onTabClosed((tabId) => {
  disposeSources(tabId);
  attempt(call('language.close', { tabId }));
});

interface Props {
  tab: ScriptTab;
  editor: monaco.editor.IStandaloneCodeEditor;
}

/** Connects the shown script to its language server. Monaco must have been loaded with ./contributions. */
export function LanguageSupport({ tab, editor }: Props): ReactNode {
  const { id, text, path, nuVersion, modules } = tab;
  const model = editor.getModel();
  const project = useProjectOf(tab);
  const dependencies = useProject(({ standing }) => project && JSON.stringify(standing?.summary));
  const state = useServerStates((states) => states[id]);
  const visit = useVisit(({ visit }) => (visit?.tabId === id ? visit : undefined));
  const started = useRuns((runs) => runs[id]?.started);
  const result = useRuns((runs) => runs[id]?.result);

  useEffect(() => {
    if (!model) return;
    tabIds.set(model, id);
    editor.updateOptions(OPTIONS);
  }, [editor, model, id]);

  useEffect(() => {
    if (!model) return;
    // A run, in this tab or another, may have fetched what the server lacked.
    let retry = true;
    const check = (): void => {
      const current = findTab(id);
      if (current?.kind === 'script') void markDiagnostics(current, model, retry);
      retry = false;
    };
    let timer = setTimeout(check, PAUSE_MS);
    const edits = model.onDidChangeContent(() => {
      clearTimeout(timer);
      timer = setTimeout(check, PAUSE_MS);
    });
    const stopWatching = useServerStates.subscribe((states, before) => {
      if (states[id]?.kind !== 'ready' || states[id] === before[id]) return;
      hintsChanged.fire();
      if (before[id]?.kind === 'restarting') check();
    });
    return () => {
      clearTimeout(timer);
      edits.dispose();
      stopWatching();
    };
  }, [model, id, path, nuVersion, modules, started, project, dependencies]);

  useEffect(() => {
    if (model) markRunError(model, useRuns.getState()[id]);
  }, [model, id, result, text]);

  function closeVisit(): void {
    useVisit.setState({ visit: undefined });
    editor.focus();
  }

  const frame = editor.getContainerDomNode().parentElement;
  return (
    frame &&
    createPortal(
      <>
        {state && <ServerBadge state={state} />}
        {visit && <SourcePanel visit={visit} onClose={closeVisit} />}
      </>,
      frame,
    )
  );
}
