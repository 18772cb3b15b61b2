import { useEffect } from 'react';
import { type DeepProfile, timeByLine } from '../../shared/deep-profile';
import { formatDuration } from '../../shared/format';
import { holdsText } from '../editor/holds-text';
import { useEditor } from '../editor/store';

/** As many as deep.css has. */
const LEVELS = 4;
const MIN_SHARE = 0.02;

/** Tints the lines of the editor on screen by their time, while it holds the file as it was profiled. */
export function useLineHeat(deep: DeepProfile | undefined, file: number): void {
  const editor = useEditor((state) => state.editor);
  useEffect(() => {
    const model = editor?.getModel();
    if (!editor || !model || !deep) return;
    const times = [...timeByLine(deep.spans, file)].filter(
      ([line]) => line >= 1 && line <= model.getLineCount(),
    );
    const hottestMs = times.reduce((most, [, ms]) => Math.max(most, ms), 0);
    const profiled = deep.files[file]?.text;
    const heat = editor.createDecorationsCollection();
    const update = (): void => {
      const hot = holdsText(model, profiled)
        ? times.filter(([, ms]) => ms > hottestMs * MIN_SHARE)
        : [];
      heat.set(
        hot.map(([line, ms]) => ({
          range: {
            startLineNumber: line,
            startColumn: 1,
            endLineNumber: line,
            endColumn: model.getLineMaxColumn(line),
          },
          options: {
            isWholeLine: true,
            className: `line-heat line-heat-${Math.ceil((LEVELS * ms) / hottestMs)}`,
            after: {
              // A line must not wrap between the number and its unit.
              content: formatDuration(ms).replaceAll(' ', '\u00a0'),
              inlineClassName: 'line-time',
              inlineClassNameAffectsLetterSpacing: true,
            },
          },
        })),
      );
    };
    update();
    const edits = model.onDidChangeContent(update);
    return () => {
      edits.dispose();
      heat.clear();
    };
  }, [editor, deep, file]);
}
