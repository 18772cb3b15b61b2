import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

/** A sentence, and the buttons that answer it. */
export function Offer({
  icon: Icon,
  text,
  children,
}: {
  icon: LucideIcon;
  text: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="notice offer" role="note">
      <Icon className="tone-warning" />
      <p>{text}</p>
      <div className="button-row">{children}</div>
    </div>
  );
}
