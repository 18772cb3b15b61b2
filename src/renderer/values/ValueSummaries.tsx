import './values.css';
import type { editor as monacoEditor } from 'monaco-editor/editor';
import { type ReactNode, useEffect, useEffectEvent, useReducer } from 'react';
import type { Block } from '../../shared/profile';
import type { CapturedValue } from '../../shared/value';
import { monaco } from '../editor/monaco';
import { documentOf } from '../editor/script-document';
import { useRuns } from '../runs/store';
import { findTab } from '../tabs/store';
import { chooseValue } from './store';
import { summarise } from './value-text';

const CLASS_NAME = 'value-summary';

interface Props {
  tabId: string;
  editor: monacoEditor.ICodeEditor;
  blocks: Block[];
  values: CapturedValue[];
  onOpen: () => void;
}

/** Each block's value, in a few words after its last line. A click opens it. */
export function ValueSummaries({ tabId, editor, blocks, values, onOpen }: Props): ReactNode {
  const open = useEffectEvent((value: CapturedValue) => {
    chooseValue(tabId, value);
    onOpen();
  });

  const [edits, countEdit] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const subscription = editor.onDidChangeModelContent(countEdit);
    return () => subscription.dispose();
  }, [editor]);

  useEffect(() => {
    const [tab, run] = [findTab(tabId), useRuns.getState()[tabId]];
    if (tab?.kind !== 'script' || run?.request?.target.kind !== 'script') return;
    const script = documentOf(tab);
    const linesThatRan = run.request.target.text?.split(/\r\n?|\n/) ?? [];
    const linesNow = script.model.getLinesContent();
    // Where the call of `main` ends on the same line as a block, it is the later and has the room.
    const byLastLine = new Map<number, { value: CapturedValue; range: monaco.Range }>();
    for (const value of values) {
      if (value.source.kind !== 'block' || value.value?.type === 'nothing') continue;
      const block = blocks[value.source.index];
      const range = script.blockRange(run, value.source.index);
      if (!block || !range) continue;
      // Code that was edited since may no longer give that value.
      const ran = linesThatRan.slice(block.startLine - 1, block.endLine).join('\n');
      if (ran === linesNow.slice(range.startLineNumber - 1, range.endLineNumber).join('\n'))
        byLastLine.set(range.endLineNumber, { value, range });
    }
    const decorations = editor.createDecorationsCollection(
      [...byLastLine.values()].map(({ value, range }) => ({
        range,
        options: {
          after: {
            // Spaces that do not break keep it in one piece when the line wraps.
            content: ` ${`⇒ ${summarise(value)}`.replace(/\s/g, '\u00a0')}`,
            inlineClassName: CLASS_NAME,
            inlineClassNameAffectsLetterSpacing: true,
            cursorStops: monaco.editor.InjectedTextCursorStops.Left,
          },
        },
      })),
    );
    const clicks = editor.onMouseDown(({ target: { element, position } }) => {
      if (!element?.classList.contains(CLASS_NAME)) return;
      const clicked = position && byLastLine.get(position.lineNumber);
      if (clicked) open(clicked.value);
    });
    return () => {
      clicks.dispose();
      decorations.clear();
    };
  }, [tabId, editor, blocks, values, edits]);

  return null;
}
