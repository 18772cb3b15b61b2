import './modules.css';
import { Command } from 'cmdk';
import { Fragment, type ReactNode, useCallback, useState } from 'react';
import type { RegistryPackage, SearchResults } from '../../shared/registry';
import { call } from '../bridge';
import { BusyRow } from '../ui/BusyRow';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Notices } from '../ui/Notices';
import { useAnswer } from '../ui/use-answer';

const TYPING_PAUSE_MS = 150;
const MAX_RESULTS = 60;
const NO_RESULTS: SearchResults = { packages: [], warnings: [] };

/** A search has no use for the characters that addresses and paths are made of. */
const isSource = (text: string): boolean => /[/\\:@]|\.nu$|^std$/.test(text);

const isOpenable = ({ kind }: RegistryPackage): boolean => kind !== 'plugin';

interface Props {
  /** What choosing does, such as "Open". */
  verb: string;
  onChoose: (source: string) => void;
  /** Shown while the field is empty. */
  children: ReactNode;
}

/** One field that searches the registries, or takes a pasted source. */
export function ModuleSearch({ verb, onChoose, children }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const [highlighted, setHighlighted] = useState('');
  const text = typed.trim();
  const query = isSource(text) ? '' : text;
  const search = useCallback(
    async () => (query ? call('registries.search', { words: query.split(/\s+/) }) : NO_RESULTS),
    [query],
  );
  const { value = NO_RESULTS, error, pending } = useAnswer(search, TYPING_PAUSE_MS);
  const { packages, warnings } = query ? value : NO_RESULTS;
  const shown = packages.slice(0, MAX_RESULTS);
  // cmdk highlights the first row as the text changes, which is before the results are there.
  const choosable = isSource(text) ? [text] : shown.filter(isOpenable).map(({ source }) => source);

  return (
    <>
      <Command
        className="module-search"
        label="Search modules"
        value={choosable.includes(highlighted) ? highlighted : (choosable[0] ?? '')}
        onValueChange={setHighlighted}
        shouldFilter={false}
        vimBindings={false}
        data-focus-first
      >
        <Command.Input
          className="field"
          placeholder="Search, or paste a source"
          value={typed}
          onValueChange={setTyped}
          onKeyDown={({ key }) => key === 'Escape' && setTyped('')}
        />
        <Notices messages={warnings} />
        <Command.List
          className="side-list"
          label="Modules found"
          hidden={!isSource(text) && shown.length === 0}
        >
          {isSource(text) && (
            <Command.Item
              className="search-result list-row"
              value={text}
              onSelect={() => {
                setTyped('');
                onChoose(text);
              }}
            >
              <span>
                {verb} <code>{text}</code>
              </span>
            </Command.Item>
          )}
          {shown.map((found) => (
            <Result key={found.source} found={found} onChoose={onChoose} />
          ))}
        </Command.List>
        {query &&
          (error ? (
            <ErrorMessage error={error} />
          ) : (
            <Summary count={packages.length} pending={pending} />
          ))}
      </Command>
      {!text && children}
    </>
  );
}

function Result({
  found,
  onChoose,
}: {
  found: RegistryPackage;
  onChoose: Props['onChoose'];
}): ReactNode {
  const { name, version, registry, kind, description, source, url } = found;
  return (
    <Command.Item
      className="search-result list-row"
      value={source}
      title={url}
      disabled={!isOpenable(found)}
      onSelect={() => onChoose(source)}
    >
      <strong>
        {name.split(/(?<=\/)/).map((part, index) => (
          <Fragment key={index}>
            {part}
            <wbr />
          </Fragment>
        ))}
      </strong>
      {description && <p>{description}</p>}
      <small className="muted">
        {kind === 'plugin'
          ? 'A plugin, not a module: it cannot be opened'
          : [kind === 'theme' && kind, version, registry].filter(Boolean).join(' · ')}
      </small>
    </Command.Item>
  );
}

function Summary({ count, pending }: { count: number; pending: boolean }): ReactNode {
  if (pending) return <BusyRow>Searching the registries</BusyRow>;
  if (count === 0)
    return (
      <p className="side-note">Nothing was found. You can also paste owner/repo or a git URL.</p>
    );
  return (
    count > MAX_RESULTS && (
      <p className="side-note">{count - MAX_RESULTS} more. Add a word to narrow the search.</p>
    )
  );
}
