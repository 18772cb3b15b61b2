import type { ReactNode } from 'react';

interface Props {
  icon: ReactNode;
  title: string;
  children?: ReactNode;
}

export function EmptyState({ icon, title, children }: Props): ReactNode {
  return (
    <div className="empty-state">
      {icon}
      <strong>{title}</strong>
      {children}
    </div>
  );
}
