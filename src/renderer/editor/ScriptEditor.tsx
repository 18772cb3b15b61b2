import './editor.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { LanguageSupport } from '../language/attach';
import { showOutput } from '../output/store';
import { onBlockSelected, useRuns } from '../runs/store';
import { isNushellScript } from '../scripts/is-nushell';
import type { ScriptTab } from '../tabs/tab';
import { ValueSummaries } from '../values/ValueSummaries';
import { EDITOR_OPTIONS, LANGUAGE, languageOf, monaco } from './monaco';
import { documentOf } from './script-document';
import { useEditor } from './store';
import { TimeGutter } from './TimeGutter';

let hasShownBefore = false;

export function ScriptEditor({ tab }: { tab: ScriptTab }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useEditor((state) => state.editor);
  const blocks = useRuns((runs) => runs[tab.id]?.started?.blocks);
  const values = useRuns((runs) => runs[tab.id]?.values);
  const script = documentOf(tab);
  const isNushell = isNushellScript(tab);
  const language = isNushell ? LANGUAGE : languageOf(tab.name);

  useEffect(() => monaco.editor.setModelLanguage(script.model, language), [script, language]);

  useEffect(() => {
    if (!host.current) return;
    const view = monaco.editor.create(host.current, {
      ...EDITOR_OPTIONS,
      model: null,
      ariaLabel: 'Script',
    });
    const remember = script.showIn(view);
    view.focus();
    // The launch benchmark reads this.
    if (!hasShownBefore)
      requestAnimationFrame(() => setTimeout(() => performance.mark('editor-ready')));
    hasShownBefore = true;
    const stopRevealing = onBlockSelected(tab.id, (index) => {
      const run = useRuns.getState()[tab.id];
      const range = run && script.blockRange(run, index);
      if (!range) return;
      view.setSelection(range);
      view.revealRangeNearTopIfOutsideViewport(range);
    });
    useEditor.setState({ editor: view });
    return () => {
      useEditor.setState({ editor: undefined });
      stopRevealing();
      remember();
      view.dispose();
    };
  }, [script, tab.id]);

  return (
    <div className="script-editor" data-timed={isNushell}>
      {isNushell && editor?.getModel() === script.model && (
        <>
          <TimeGutter tabId={tab.id} editor={editor} script={script} />
          <LanguageSupport tab={tab} editor={editor} />
          {blocks && values && (
            <ValueSummaries
              tabId={tab.id}
              editor={editor}
              blocks={blocks}
              values={values}
              onOpen={() => showOutput(tab.id, 'values')}
            />
          )}
        </>
      )}
      <div ref={host} className="editor-host" />
    </div>
  );
}
