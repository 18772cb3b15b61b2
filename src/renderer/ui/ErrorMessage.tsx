import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ErrorReport } from '../../shared/errors';
import { Prose } from './Prose';

interface Props {
  error: Omit<ErrorReport, 'code'>;
  /** What a click on one of the error's suggestions does. */
  onSuggestion?: (source: string) => void;
  suggestionVerb?: string;
  /** Buttons. */
  children?: ReactNode;
}

export function ErrorMessage({
  error,
  onSuggestion,
  suggestionVerb = 'Open',
  children,
}: Props): ReactNode {
  return (
    <div className="message" role="alert">
      <CircleAlert className="tone-danger" />
      <div>
        <strong>
          <Prose text={error.message} />
        </strong>
        {/* Another program's words may come with its colours. */}
        {error.detail && <pre tabIndex={0}>{error.detail.replace(/\x1b\[[\d;]*m/g, '')}</pre>}
        {error.hint && (
          <p className="muted">
            <Prose text={error.hint} />
          </p>
        )}
        {onSuggestion &&
          error.suggestions?.map((source) => (
            <button key={source} className="link" onClick={() => onSuggestion(source)}>
              {suggestionVerb} {source}
            </button>
          ))}
        {children && <div className="button-row">{children}</div>}
      </div>
    </div>
  );
}
