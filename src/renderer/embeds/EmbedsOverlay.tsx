import type { ReactNode } from 'react';
import { EntriesOffer } from './EntriesOffer';
import { ReviewDialog } from './ReviewDialog';

export function EmbedsOverlay(): ReactNode {
  return (
    <>
      <EntriesOffer />
      <ReviewDialog />
    </>
  );
}
