import './embeds.css';
import { CircleCheck } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ReactNode } from 'react';
import { useEditor } from '../editor/store';
import { DiffViewer } from '../editor/DiffViewer';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Notices } from '../ui/Notices';
import { Spinner } from '../ui/Spinner';
import { acceptReview, closeReview, startReview, useReview } from './review-store';

function ReviewBody(): ReactNode {
  const { review, progress, proposal, error } = useReview();
  if (error) return <ErrorMessage error={error} />;
  if (!proposal) return <EmptyState icon={<Spinner />} title={progress?.message ?? 'Preparing'} />;
  const { path = 'script.nu', before, after, notices } = proposal;
  return (
    <>
      <Notices messages={notices} />
      {before === after ? (
        <EmptyState
          icon={<CircleCheck className="tone-success" />}
          title={review?.unchanged ?? ''}
        />
      ) : (
        <DiffViewer file={path} before={before} after={after} />
      )}
    </>
  );
}

export function ReviewDialog(): ReactNode {
  const { review, proposal, error, isApplying } = useReview();
  if (!review) return null;
  const changes = proposal && proposal.before !== proposal.after;
  return (
    <Dialog.Root open onOpenChange={closeReview}>
      <Dialog.Overlay className="review-backdrop" />
      <Dialog.Content
        className="review floating"
        data-large={changes}
        aria-describedby={undefined}
        onInteractOutside={(event) => event.preventDefault()}
        onCloseAutoFocus={(event) => {
          event.preventDefault();
          (
            useEditor.getState().editor ?? document.querySelector<HTMLElement>('.document-scroll')
          )?.focus();
        }}
      >
        <header>
          <Dialog.Title>{review.title}</Dialog.Title>
          <span className="muted truncate" title={proposal?.path}>
            {proposal?.path}
          </span>
        </header>
        <div className="pane-body" aria-live={changes ? 'off' : 'polite'}>
          <ReviewBody />
        </div>
        <footer>
          <span className="muted truncate">
            {changes && `${proposal.summary}. Nothing has been written yet.`}
          </span>
          <Dialog.Close className="button">
            {error || (proposal && !changes) ? 'Close' : 'Cancel'}
          </Dialog.Close>
          {error && (
            <button className="button" onClick={() => void startReview({ ...review })}>
              Try again
            </button>
          )}
          {changes && (
            <button
              className="button primary"
              autoFocus
              disabled={isApplying}
              onClick={() => void acceptReview()}
            >
              {review.verb}
            </button>
          )}
        </footer>
      </Dialog.Content>
    </Dialog.Root>
  );
}
