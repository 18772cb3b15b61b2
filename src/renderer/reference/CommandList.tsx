import { type ReactNode, useState } from 'react';
import { type BuiltIn, searchCommands } from '../../shared/reference';
import { SearchList } from '../ui/SearchList';

interface Props {
  commands: BuiltIn[];
  chosen?: string;
  onChoose: (name: string) => void;
}

export function CommandList({ commands, chosen, onChoose }: Props): ReactNode {
  const [query, setQuery] = useState('');
  return (
    <SearchList
      label="Commands"
      search={{
        label: 'Search commands',
        placeholder: `Search ${commands.length} commands`,
        title: 'By name, search term, category or description',
      }}
      query={query}
      onQuery={(next) => {
        setQuery(next);
        const [best] = searchCommands(commands, next);
        if (next && best) onChoose(best.name);
      }}
      items={searchCommands(commands, query)}
      chosen={commands.find(({ name }) => name === chosen)}
      onChoose={({ name }) => onChoose(name)}
      rowOf={({ name, description, category }) => ({
        key: name,
        title: description,
        content: (
          <>
            <code>{name}</code>
            <small className="muted push-right">{category}</small>
          </>
        ),
      })}
    />
  );
}
