import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { EDITOR_OPTIONS, LANGUAGE, monaco } from './monaco';

interface Props {
  label: string;
  code: string;
  onChange: (code: string) => void;
}

export default function GrowingEditor({ label, code, onChange }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<monaco.editor.IStandaloneCodeEditor>(undefined);
  const currentCode = useEffectEvent(() => code);
  const changed = useEffectEvent((text: string) => text !== code && onChange(text));

  useLayoutEffect(() => {
    const element = host.current;
    if (!element) return;
    const model = monaco.editor.createModel(currentCode(), LANGUAGE);
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    const view = (editor.current = monaco.editor.create(element, {
      ...EDITOR_OPTIONS,
      model,
      ariaLabel: label,
      lineNumbers: 'off',
      folding: false,
      lineDecorationsWidth: 10,
      padding: { top: 8, bottom: 8 },
      renderLineHighlight: 'none',
      scrollbar: { vertical: 'hidden', handleMouseWheel: false },
      // Tab goes on through the page.
      tabFocusMode: true,
    }));
    const fit = (): void => void (element.style.height = `${view.getContentHeight()}px`);
    fit();
    view.onDidContentSizeChange(fit);
    model.onDidChangeContent(() => changed(model.getValue()));
    return () => {
      view.dispose();
      model.dispose();
    };
  }, [label]);

  useEffect(() => {
    const [view, model] = [editor.current, editor.current?.getModel()];
    if (!view || !model || model.getValue() === code) return;
    // As an edit, so that Undo brings the old code back.
    view.pushUndoStop();
    view.executeEdits(null, [{ range: model.getFullModelRange(), text: code }]);
    view.pushUndoStop();
  }, [code]);

  return <div ref={host} />;
}
