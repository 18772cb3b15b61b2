import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { token } from '../theme/theme';
import { IconButton } from '../ui/IconButton';
import { terminalOf, useTerminalSearch } from './store';

export function TerminalSearch({ tabId }: { tabId: string }): ReactNode {
  const { search, xterm } = terminalOf(tabId);
  const request = useTerminalSearch((state) => state.request);
  const field = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState('');
  const [{ resultIndex, resultCount }, setResults] = useState({ resultIndex: -1, resultCount: 0 });

  useEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, [request]);

  useEffect(() => {
    const subscription = search.onDidChangeResults(setResults);
    return () => {
      subscription.dispose();
      search.clearDecorations();
    };
  }, [search]);

  function find(direction: 'findNext' | 'findPrevious', text = query): void {
    const match = token('match');
    search[direction](text, {
      incremental: text !== query,
      decorations: {
        matchBackground: match,
        matchOverviewRuler: match,
        activeMatchBorder: token('accent'),
        activeMatchColorOverviewRuler: token('accent'),
      },
    });
    setQuery(text);
  }

  function close(): void {
    useTerminalSearch.setState({ request: undefined });
    xterm.focus();
  }

  // Past its limit of highlights, the addon no longer knows which match it is at.
  const position = resultIndex < 0 ? `${resultCount}+` : `${resultIndex + 1} of ${resultCount}`;
  return (
    <search className="terminal-search" onKeyDown={({ key }) => key === 'Escape' && close()}>
      <input
        ref={field}
        className="field"
        aria-label="Find in terminal"
        placeholder="Find"
        value={query}
        onChange={({ target }) => find('findNext', target.value)}
        onKeyDown={({ key, shiftKey }) =>
          key === 'Enter' && find(shiftKey ? 'findPrevious' : 'findNext')
        }
      />
      <small className="muted" aria-live="polite">
        {query && (resultCount === 0 ? 'No results' : position)}
      </small>
      <IconButton icon={ChevronUp} label="Previous match" onClick={() => find('findPrevious')} />
      <IconButton icon={ChevronDown} label="Next match" onClick={() => find('findNext')} />
      <IconButton icon={X} label="Close search" onClick={close} />
    </search>
  );
}
