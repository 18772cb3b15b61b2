import {
  FlaskConical,
  FlaskConicalOff,
  Globe,
  type LucideIcon,
  Repeat,
  Save,
  SquareTerminal,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { ACCESS_KINDS, type GraphCommand, isUntested } from '../../shared/call-graph';

export const MARKS = {
  untested: { Icon: FlaskConicalOff, label: 'No test reaches it' },
  test: { Icon: FlaskConical, label: 'Test' },
  recursive: { Icon: Repeat, label: 'Calls itself' },
  programs: { Icon: SquareTerminal, label: 'Programs' },
  network: { Icon: Globe, label: 'Network' },
  writes: { Icon: Save, label: 'Writes files' },
} satisfies Record<string, { Icon: LucideIcon; label: string }>;

interface Mark {
  kind: keyof typeof MARKS;
  isIndirect?: boolean;
}

export function marksOf(command: GraphCommand): Mark[] {
  const { id, calls, isTest, uses, reaches } = command;
  const own = { untested: isUntested(command), test: isTest, recursive: calls.includes(id) };
  return [
    ...(['untested', 'test', 'recursive'] as const).flatMap((kind) => (own[kind] ? { kind } : [])),
    ...ACCESS_KINDS.flatMap((kind) =>
      reaches[kind].length > 0 ? { kind, isIndirect: uses[kind].length === 0 } : [],
    ),
  ];
}

function MarkIcon({ kind, isIndirect }: Mark): ReactNode {
  const { Icon } = MARKS[kind];
  return <Icon className="graph-mark" data-kind={kind} data-indirect={isIndirect} />;
}

export function Marks({ command }: { command: GraphCommand }): ReactNode {
  return (
    <span className="graph-marks push-right">
      {marksOf(command).map((mark) => {
        const label = `${MARKS[mark.kind].label}${mark.isIndirect ? ', through a call' : ''}`;
        return (
          <span key={mark.kind} role="img" aria-label={label} title={label}>
            <MarkIcon {...mark} />
          </span>
        );
      })}
    </span>
  );
}

export function Legend(): ReactNode {
  return (
    <ul className="graph-legend muted" aria-label="Legend">
      {(Object.keys(MARKS) as Mark['kind'][]).map((kind) => (
        <li key={kind}>
          <MarkIcon kind={kind} />
          {MARKS[kind].label}
        </li>
      ))}
      <li>
        <MarkIcon kind="programs" isIndirect />
        Grey: through a call
      </li>
    </ul>
  );
}
