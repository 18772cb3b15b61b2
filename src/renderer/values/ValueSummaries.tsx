import './values.css';
import type { editor as monacoEditor } from 'monaco-editor/editor';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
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

  useEffect(() => {
    const [tab, run] = [findTab(tabId), useRuns.getState()[tabId]];
    if (tab?.kind !== 'script' || !run) return;
    // Where the call of `main` ends on the same line as a block, it is the later and has the room.
    const byLastLine = new Map<number, { value: CapturedValue; range: monaco.Range }>();
    for (const value of values) {
      if (value.source.kind !== 'block' || value.value?.type === 'nothing') continue;
      const range = documentOf(tab).blockRange(run, value.source.index);
      if (range) byLastLine.set(range.endLineNumber, { value, range });
    }
    const summaries = [...byLastLine.values()];
    const decorations = editor.createDecorationsCollection(
      summaries.map(({ value, range }) => ({
        range,
        options: {
          stickiness: monaco.editor.TrackedRangeStickiness.GrowsOnlyWhenTypingAfter,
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
      const clicked = summaries.find(
        (_, index) => decorations.getRange(index)?.endLineNumber === position?.lineNumber,
      );
      if (clicked) open(clicked.value);
    });
    return () => {
      clicks.dispose();
      decorations.clear();
    };
  }, [tabId, editor, blocks, values]);

  return null;
}
