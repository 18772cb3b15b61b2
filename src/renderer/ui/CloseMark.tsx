import { X } from 'lucide-react';
import type { ReactNode } from 'react';

/** For the pointer alone. A list of tabs may hold no buttons, so the keyboard has a key for this. */
export function CloseMark({ title, onClose }: { title: string; onClose: () => void }): ReactNode {
  return (
    <span
      className="icon-button"
      title={`Close ${title}`}
      aria-hidden
      onClick={(event) => {
        event.stopPropagation();
        onClose();
      }}
    >
      <X />
    </span>
  );
}
