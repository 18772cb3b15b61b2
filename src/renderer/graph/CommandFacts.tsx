import { FileOutput } from 'lucide-react';
import type { ReactNode } from 'react';
import { ACCESS_KINDS, type GraphCommand, isUntested } from '../../shared/call-graph';
import { CommandButton } from '../commands/CommandButton';
import { MARKS } from './Marks';

interface Props {
  command: GraphCommand;
  all: GraphCommand[];
  onChoose: (command: GraphCommand) => void;
  onOpen: (command: GraphCommand) => void;
}

export function CommandFacts({ command, all, onChoose, onOpen }: Props): ReactNode {
  const { name, file, line, uses, reaches, isOutside } = command;
  const links = (title: string, commands: GraphCommand[]): ReactNode =>
    commands.length > 0 && (
      <div>
        <dt>{title}</dt>
        <dd>
          {commands.map((each) => (
            <button key={each.id} className="link" title={each.file} onClick={() => onChoose(each)}>
              {each.name}
            </button>
          ))}
        </dd>
      </div>
    );
  return (
    <section className="graph-facts" aria-label="Chosen command">
      <header>
        <h2 className="truncate">
          <code>{name}</code>
        </h2>
        {isOutside ? (
          <span className="muted">Defined outside</span>
        ) : (
          <button className="link truncate" title="Go to source" onClick={() => onOpen(command)}>
            {file}:{line}
          </button>
        )}
        {isUntested(command) && <span className="tone-warning">{MARKS.untested.label}</span>}
        <CommandButton command="graph.extract" icon={FileOutput} className="push-right" />
      </header>
      <dl>
        {ACCESS_KINDS.filter((kind) => reaches[kind].length > 0).map((kind) => {
          const indirect = reaches[kind].filter((word) => !uses[kind].includes(word));
          return (
            <div key={kind}>
              <dt>{MARKS[kind].label}</dt>
              <dd>
                {uses[kind].length > 0 && <span>{uses[kind].join(', ')}</span>}
                {indirect.length > 0 && (
                  <span className="muted">through calls: {indirect.join(', ')}</span>
                )}
              </dd>
            </div>
          );
        })}
        {links(
          'Calls',
          all.filter(({ id }) => command.calls.includes(id)),
        )}
        {links(
          'Called by',
          all.filter(({ calls }) => calls.includes(command.id)),
        )}
      </dl>
    </section>
  );
}
