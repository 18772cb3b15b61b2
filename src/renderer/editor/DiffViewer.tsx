import './editor.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { EDITOR_OPTIONS, languageOf, monaco } from './monaco';

interface Props {
  file: string;
  before?: string;
  after?: string;
}

/** A diff editor clears the labels of its sides whenever it lays them out anew. */
function keepLabel(side: monaco.editor.ICodeEditor, ariaLabel: string): void {
  const label = (): void => {
    if (side.getRawOptions().ariaLabel !== ariaLabel) side.updateOptions({ ariaLabel });
  };
  side.onDidChangeConfiguration(label);
  label();
}

export function DiffViewer({ file, before, after }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!host.current) return;
    const modelOf = (text = ''): monaco.editor.ITextModel =>
      monaco.editor.createModel(text, languageOf(file));
    const options = { ...EDITOR_OPTIONS, ariaLabel: file, readOnly: true };
    // Against nothing, a diff would show an empty line that was never there.
    if (before === undefined || after === undefined) {
      const model = modelOf(before ?? after);
      const view = monaco.editor.create(host.current, { ...options, model });
      const className = before === undefined ? 'added-line' : 'deleted-line';
      view.createDecorationsCollection([
        { range: model.getFullModelRange(), options: { isWholeLine: true, className } },
      ]);
      return () => [view, model].forEach((each) => each.dispose());
    }
    const [original, modified] = [modelOf(before), modelOf(after)];
    const view = monaco.editor.createDiffEditor(host.current, {
      ...options,
      ignoreTrimWhitespace: false,
      hideUnchangedRegions: { enabled: true },
      renderOverviewRuler: false,
      renderGutterMenu: false,
      renderMarginRevertIcon: false,
      glyphMargin: false,
    });
    keepLabel(view.getOriginalEditor(), `${file}, before`);
    keepLabel(view.getModifiedEditor(), `${file}, after`);
    const diff = view.createViewModel({ original, modified });
    view.setModel(diff);
    return () => {
      view.setModel(null);
      [diff, view, original, modified].forEach((each) => each.dispose());
    };
  }, [file, before, after]);

  return (
    <div className="source-viewer">
      <div ref={host} className="editor-host" />
    </div>
  );
}
