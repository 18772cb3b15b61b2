import type { ReactNode } from 'react';

/** The example scripts, for the Learn view. */
export function Gallery(): ReactNode {
  return null;
}
