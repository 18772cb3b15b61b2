import { create } from 'zustand';
import type { Proposal } from '../../shared/embeds-ipc';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import type { Progress } from '../../shared/progress';

/** A change to a file of any kind, which the user sees before it is made. */
export interface Review {
  title: string;
  propose(): Promise<Proposal>;
  /** Ends `propose` early. */
  cancel?(): void;
  /** What the button that accepts it says. */
  verb: string;
  apply(proposal: Proposal): Promise<void>;
  /** Said when the proposal changes nothing. */
  unchanged: string;
}

interface ReviewState {
  review?: Review;
  progress?: Progress;
  proposal?: Proposal;
  isApplying?: boolean;
  error?: ErrorReport;
}

export const useReview = create<ReviewState>(() => ({}));

const isShown = (review: Review): boolean => useReview.getState().review === review;

export function closeReview(): void {
  const { review, proposal, error } = useReview.getState();
  if (!proposal && !error) review?.cancel?.();
  useReview.setState({}, true);
}

function fail(review: Review, thrown: unknown): void {
  if (!isShown(review)) return;
  const error = toErrorReport(thrown);
  useReview.setState(error.code === 'cancelled' ? {} : { review, error }, true);
}

export async function startReview(review: Review): Promise<void> {
  closeReview();
  useReview.setState({ review });
  try {
    const proposal = await review.propose();
    if (isShown(review)) useReview.setState({ proposal });
  } catch (error) {
    fail(review, error);
  }
}

export async function acceptReview(): Promise<void> {
  const { review, proposal, isApplying } = useReview.getState();
  if (!review || !proposal || isApplying) return;
  useReview.setState({ isApplying: true });
  try {
    await review.apply(proposal);
    if (isShown(review)) closeReview();
  } catch (error) {
    fail(review, error);
  }
}
