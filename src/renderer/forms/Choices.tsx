import { type ReactNode, useCallback, useState } from 'react';
import { useSandbox } from '../sandbox/store';
import { useAnswer } from '../ui/use-answer';

/** The others are offered as the user types. */
const MAX_BUTTONS = 12;
/** Someone stepping through the list of commands should not start a Nushell at each. */
const DELAY_MS = 150;

interface Props {
  listId: string;
  /** Memoised. */
  complete: (field: string) => Promise<string[]>;
  field: string;
  chosen: string[];
  onChoose: (choice: string) => void;
}

/** A command's own completions. They are its code, so without a sandbox they wait to be asked for. */
export function Choices(props: Props): ReactNode {
  const [wanted, setWanted] = useState(() => !useSandbox.getState().waived);
  if (wanted) return <LoadedChoices {...props} />;
  return (
    <button className="link" onClick={() => setWanted(true)}>
      Show choices
    </button>
  );
}

function LoadedChoices({ listId, complete, field, chosen, onChoose }: Props): ReactNode {
  const ask = useCallback(() => complete(field), [complete, field]);
  const { value, error, pending } = useAnswer(ask, DELAY_MS);
  const choices = [...new Set(value)];
  if (!pending && !error && choices.length === 0) return null;
  return (
    <div className="choices" role="group" aria-label={`Choices for ${field}`}>
      {pending && <span className="muted">Asking for choices…</span>}
      {error && (
        <span className="muted" title={error.detail}>
          No choices: {error.message}
        </span>
      )}
      {choices.slice(0, MAX_BUTTONS).map((choice) => (
        <button
          key={choice}
          aria-pressed={chosen.includes(choice)}
          onClick={() => onChoose(choice)}
        >
          {choice}
        </button>
      ))}
      {choices.length > MAX_BUTTONS && (
        <span className="muted">Type for {choices.length - MAX_BUTTONS} more</span>
      )}
      <datalist id={listId}>
        {choices.map((choice) => (
          <option key={choice} value={choice} />
        ))}
      </datalist>
    </div>
  );
}
