import { Lock, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { lastName } from '../access/summary';
import { EDITOR_OPTIONS, LANGUAGE, monaco } from '../editor/monaco';
import { IconButton } from '../ui/IconButton';
import type { Visit } from './store';

export function SourcePanel({ visit, onClose }: { visit: Visit; onClose: () => void }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const { file, position } = visit;

  useEffect(() => {
    if (!host.current) return;
    const view = monaco.editor.create(host.current, {
      ...EDITOR_OPTIONS,
      value: file.text,
      language: LANGUAGE,
      ariaLabel: lastName(file.path),
      readOnly: true,
      lineNumbersMinChars: 5,
    });
    view.setPosition(position);
    view.revealLineNearTop(position.lineNumber, monaco.editor.ScrollType.Immediate);
    view.createDecorationsCollection([
      {
        range: monaco.Range.fromPositions(position),
        options: { isWholeLine: true, className: 'visited-line' },
      },
    ]);
    view.focus();
    return () => view.dispose();
  }, [file, position]);

  return (
    <section
      className="source-panel"
      aria-label="Source"
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <header>
        <Lock aria-label="Read-only" />
        <strong>
          {lastName(file.path)}:{position.lineNumber}
        </strong>
        <span className="truncate">{file.path}</span>
        <IconButton icon={X} label="Close the source" onClick={onClose} />
      </header>
      <div ref={host} />
    </section>
  );
}
