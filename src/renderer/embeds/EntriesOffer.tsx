import './embeds.css';
import type { ReactNode } from 'react';
import { counted } from '../../shared/format-count';
import { dropEntries, reviewAppend, useShellEntries } from './shell-entries';

const MAX_LISTED = 3;

/** It never takes the keyboard, since code in the sandbox can make it appear. */
export function EntriesOffer(): ReactNode {
  const { entries } = useShellEntries();
  if (entries.length === 0) return null;
  return (
    <section className="entries-offer floating" aria-label="Commands for a script">
      <strong role="status">{counted(entries.length, 'command')} kept for a script</strong>
      {entries.slice(-MAX_LISTED).map(({ code }, index) => (
        <code key={index} className="muted truncate">
          {code}
        </code>
      ))}
      <div className="button-row">
        <button className="button primary" onClick={() => void reviewAppend(false)}>
          Append to a Script…
        </button>
        <button className="button" onClick={() => void reviewAppend(true)}>
          New Script…
        </button>
        <button className="button quiet" onClick={() => dropEntries(entries)}>
          Discard
        </button>
      </div>
    </section>
  );
}
