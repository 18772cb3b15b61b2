import type { editor as monacoEditor } from 'monaco-editor/editor';
import { type ReactNode, useEffect, useReducer } from 'react';
import { selectBlock, useRuns } from '../runs/store';
import { useCodeFont } from '../theme/code-font';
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
      editor.onDidContentSizeChange(redraw),
      editor.onDidChangeModelContent(redraw),
    ];
    return () => subscriptions.forEach((subscription) => subscription.dispose());
  }, [editor]);

  const [visible] = editor.getVisibleRanges();
  if (!run || !visible) return null;
  // A line more at each end, as Monaco leaves out one that is only partly in view.
  const lines = visible
    .setStartPosition(visible.startLineNumber - 1, 1)
    .setEndPosition(visible.endLineNumber + 2, 1);
  // Where `main` shares its lines with other statements, its call gets the room beside them.
  const main = spans.find(({ kind }) => kind === 'main');
  return (
    <div
      className="time-gutter"
      aria-hidden
      onWheel={({ deltaY }) => editor.setScrollTop(editor.getScrollTop() + deltaY)}
    >
      {script.blocksIn(run, lines).map(({ index, range }) => {
        const span = spans[index];
        if (!span || (span !== main && span.startLine === main?.startLine)) return null;
        const top = editor.getTopForLineNumber(range.startLineNumber);
        const height = editor.getBottomForLineNumber(range.endLineNumber) - top;
        // The time of a long block stays in view while any of the block is.
        const paddingTop = Math.max(
          0,
          Math.min(editor.getScrollTop() - top, height - useCodeFont.getState().lineHeight),
        );
        return (
          <div
            key={index}
            data-status={span.status}
            style={{ top: top - editor.getScrollTop(), height, paddingTop }}
            onClick={() => selectBlock(tabId, index)}
          >
            {timeLabel(span)}
          </div>
        );
      })}
    </div>
  );
}
