import './documents.css';
import type { KeyboardEvent, ReactNode } from 'react';
import { NuCode } from '../editor/NuCode';

interface Props {
  label: string;
  code: string;
  onChange: (code: string) => void;
  /** For Ctrl+Enter. */
  onSubmit: () => void;
  /** For Shift+Enter. */
  onRun: () => void;
}

/** A text area over its own highlighting, light enough for a page to have a hundred. */
export function CodeField({ label, code, onChange, onSubmit, onRun }: Props): ReactNode {
  function onKeyDown(event: KeyboardEvent): void {
    const action = event.ctrlKey || event.metaKey ? onSubmit : event.shiftKey && onRun;
    if (event.key !== 'Enter' || !action) return;
    event.preventDefault();
    action();
  }
  return (
    <div className="code-field">
      <div aria-hidden>
        <NuCode code={code} />
        {'\n'}
      </div>
      <textarea
        aria-label={label}
        value={code}
        rows={1}
        spellCheck={false}
        data-runs-itself
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
