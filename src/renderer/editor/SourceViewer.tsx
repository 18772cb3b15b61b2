import './editor.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { EDITOR_OPTIONS, languageOf, monaco } from './monaco';
import { useEditor } from './store';

interface Props {
  file: string;
  text: string;
  line: number;
}

export function SourceViewer({ file, text, line }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!host.current) return;
    const model = monaco.editor.createModel(text, languageOf(file));
    const view = monaco.editor.create(host.current, {
      ...EDITOR_OPTIONS,
      model,
      ariaLabel: file,
      readOnly: true,
      lineNumbersMinChars: 5,
    });
    view.setPosition({ lineNumber: line, column: 1 });
    view.revealLineNearTop(line, monaco.editor.ScrollType.Immediate);
    if (line > 1) view.focus();
    useEditor.setState({ editor: view });
    return () => {
      useEditor.setState({ editor: undefined });
      view.dispose();
      model.dispose();
    };
  }, [file, text, line]);

  return (
    <div className="source-viewer">
      <div ref={host} className="editor-host" />
    </div>
  );
}
