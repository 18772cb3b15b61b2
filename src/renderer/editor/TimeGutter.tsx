import type { editor as monacoEditor } from 'monaco-editor/editor';
import { type ReactNode, useEffect, useReducer } from 'react';
import { selectBlock, useRuns } from '../runs/store';
import { timeLabel } from '../timeline/spans';
import { useSpans } from '../timeline/use-spans';
import type { ScriptDocument } from './script-document';

interface Props {
  tabId: string;
  editor: monacoEditor.ICodeEditor;
  script: ScriptDocument;
}

/** Each block's time beside its code. Monaco's own margins hold icons, not text. */
export function TimeGutter({ tabId, editor, script }: Props): ReactNode {
  const run = useRuns((runs) => runs[tabId]);
  const spans = useSpans(run);
  const [, redraw] = useReducer((count: number) => count + 1, 0);

  useEffect(() => {
    const subscriptions = [
      editor.onDidScrollChange(redraw),
      editor.onDidLayoutChange(redraw),
      editor.onDidChangeModelContent(redraw),
    ];
    return () => subscriptions.forEach((subscription) => subscription.dispose());
  }, [editor]);

  if (!run) return null;
  const ranges = run.started?.blocks.map((_, index) => script.blockRange(run, index)) ?? [];
  // Defining `main` takes no time; its call is what belongs beside those lines.
  const main = spans.find(({ kind }) => kind === 'main');
  return (
    <div
      className="time-gutter"
      aria-hidden
      onWheel={({ deltaY }) => editor.setScrollTop(editor.getScrollTop() + deltaY)}
    >
      {spans.map((span, index) => {
        const range = ranges[index];
        if (!range || (span !== main && span.startLine === main?.startLine)) return null;
        const top = editor.getTopForLineNumber(range.startLineNumber);
        const height = editor.getBottomForLineNumber(range.endLineNumber) - top;
        return (
          <div
            key={index}
            data-status={span.status}
            style={{ top: top - editor.getScrollTop(), height }}
            onClick={() => selectBlock(tabId, index)}
          >
            {timeLabel(span)}
          </div>
        );
      })}
    </div>
  );
}
