import {
  Circle,
  CircleCheck,
  CircleDashed,
  CircleMinus,
  CircleX,
  LoaderCircle,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Mark } from './state';

const LOOKS: Record<Mark, [LucideIcon, className: string]> = {
  passed: [CircleCheck, 'tone-success'],
  failed: [CircleX, 'tone-danger'],
  skipped: [CircleMinus, 'tone-warning'],
  running: [LoaderCircle, 'spinner'],
  waiting: [CircleDashed, 'muted'],
  'not run': [Circle, 'muted'],
};

export function MarkIcon({ mark, nuVersion }: { mark: Mark; nuVersion?: string }): ReactNode {
  const [Icon, className] = LOOKS[mark];
  const label = nuVersion ? `${mark} on ${nuVersion}` : mark;
  return (
    <span className="test-mark" role="img" aria-label={label} title={label}>
      <Icon className={className} />
    </span>
  );
}
