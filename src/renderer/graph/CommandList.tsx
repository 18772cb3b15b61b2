import type { ReactNode } from 'react';
import type { GraphCommand } from '../../shared/call-graph';
import { SearchList } from '../ui/SearchList';
import { Marks } from './Marks';
import type { Filter, Outlook } from './outlook';

const FILTERS: Record<Filter, string> = {
  all: 'All commands',
  untested: 'No test reaches them',
  programs: 'They run programs',
  network: 'They use the network',
  writes: 'They write files',
};

interface Props {
  commands: GraphCommand[];
  chosen?: GraphCommand;
  outlook: Outlook;
  onChange: (changes: Partial<Outlook>) => void;
  onOpen: (command: GraphCommand) => void;
}

export function CommandList({ commands, chosen, outlook, onChange, onOpen }: Props): ReactNode {
  return (
    <SearchList
      label="Commands"
      search={{ label: 'Search commands', placeholder: 'Search by name or file' }}
      query={outlook.query}
      onQuery={(query) => onChange({ query, chosenId: undefined })}
      items={commands}
      chosen={chosen}
      onChoose={({ id }) => onChange({ chosenId: id })}
      onOpen={onOpen}
      rowOf={(command) => ({
        key: command.id,
        title: command.name,
        group: command.file,
        content: (
          <>
            <code className="truncate">{command.name}</code>
            <Marks command={command} />
          </>
        ),
      })}
    >
      <select
        className="field"
        aria-label="Show"
        value={outlook.filter}
        onChange={({ target }) => onChange({ filter: target.value as Filter, chosenId: undefined })}
      >
        {Object.entries(FILTERS).map(([filter, title]) => (
          <option key={filter} value={filter}>
            {title}
          </option>
        ))}
      </select>
    </SearchList>
  );
}
