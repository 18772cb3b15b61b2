import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../ui/IconButton';

interface Props {
  label: string;
  granted: string[];
  onRevoke: (value: string) => void;
  /** What adds another. */
  children: ReactNode;
}

export function GrantRow({ label, granted, onRevoke, children }: Props): ReactNode {
  return (
    <div className="access-row" role="group" aria-label={label}>
      <span>{label}</span>
      <div>
        {granted.map((value) => (
          <p key={value} className="grant">
            <code>{value}</code>
            <IconButton icon={X} label={`Revoke ${value}`} onClick={() => onRevoke(value)} />
          </p>
        ))}
        {children}
      </div>
    </div>
  );
}
