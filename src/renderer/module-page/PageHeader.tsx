import { FileCode, Info, Pin, PinOff, RefreshCw, SquareTerminal } from 'lucide-react';
import type { ReactNode } from 'react';
import { shortCommit } from '../../shared/format';
import type { ModulePage } from '../../shared/module-page';
import { CommandIcon } from '../commands/CommandButton';
import { openAsScript } from '../forms/form-actions';
import { isPinned, togglePin, useShelf } from '../modules/shelf-store';
import { attempt } from '../notifications/store';
import { openShell } from '../shell/open-shell';
import { updateTab } from '../tabs/store';
import type { ModuleTab } from '../tabs/tab';
import { IconButton } from '../ui/IconButton';
import { Prose } from '../ui/Prose';
import { Segments } from '../ui/Segments';

const SECTIONS = {
  commands: 'Commands',
  readme: 'README',
  source: 'Source',
  graph: 'Graph',
  details: 'Details',
};

export function PageHeader({ tab, page }: { tab: ModuleTab; page: ModulePage }): ReactNode {
  const { name, address, description, origin, nuVersionReason } = page;
  const pinned = useShelf((shelf) => isPinned(shelf, page));

  return (
    <header className="page-header pane" tabIndex={-1}>
      <div>
        <h1 className="truncate">{name}</h1>
        <TagSwitcher tabId={tab.id} page={page} />
        <p className="muted truncate" title={description || origin}>
          {description || origin}
        </p>
        <IconButton
          className="push-right"
          icon={pinned ? PinOff : Pin}
          label={pinned ? 'Unpin' : 'Pin'}
          onClick={() => attempt(togglePin(tab.id, page))}
        />
        <CommandIcon command="module.reload" icon={RefreshCw} />
      </div>
      <div>
        <Segments
          label="Section"
          choices={SECTIONS}
          value={tab.section}
          onChange={(section) => updateTab<ModuleTab>(tab.id, { section })}
        />
        <button
          className="button quiet push-right"
          onClick={() => attempt(openAsScript(tab, page))}
        >
          <FileCode />
          Open as script
        </button>
        <button
          className="button quiet"
          disabled={!!page.loadError}
          onClick={() => attempt(openShell({ name, address }))}
        >
          <SquareTerminal />
          Open shell here
        </button>
      </div>
      {nuVersionReason && (
        <p className="version-reason muted">
          <Info />
          <span>
            <Prose text={nuVersionReason} />
          </span>
        </p>
      )}
    </header>
  );
}

function TagSwitcher({ tabId, page }: { tabId: string; page: ModulePage }): ReactNode {
  const { tag = '', tags, commit, unpinned } = page;
  if (!commit) return null;
  if (tags.length === 0)
    return (
      <code className="badge" title={commit}>
        {tag || shortCommit(commit)}
      </code>
    );
  return (
    <select
      className="field"
      aria-label="Tag"
      value={tag}
      onChange={({ target }) =>
        updateTab<ModuleTab>(tabId, { address: { ...unpinned, tag: target.value } })
      }
    >
      {!tags.includes(tag) && <option value={tag}>{tag || shortCommit(commit)}</option>}
      {tags.map((each) => (
        <option key={each}>{each}</option>
      ))}
    </select>
  );
}
