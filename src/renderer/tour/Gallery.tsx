import { FileCode } from 'lucide-react';
import type { ReactNode } from 'react';
import { call } from '../bridge';
import { showScript } from '../scripts/script-files';
import { ErrorMessage } from '../ui/ErrorMessage';
import { useAnswer } from '../ui/use-answer';

const askForExamples = () => call('tour.examples');

/** The example scripts, for the Learn view. */
export function Gallery(): ReactNode {
  const { value: examples, error, pending } = useAnswer(askForExamples);
  return (
    <section aria-label="Gallery">
      <h3 className="list-heading">Gallery</h3>
      {pending && <p className="list-row muted">Reading the examples…</p>}
      {error && <ErrorMessage error={error} />}
      {examples?.map(({ name, title, summary, text }) => (
        <button
          key={name}
          className="list-row"
          title={summary}
          onClick={() => showScript({ name, text })}
        >
          <FileCode />
          <span className="truncate">{title}</span>
        </button>
      ))}
    </section>
  );
}
