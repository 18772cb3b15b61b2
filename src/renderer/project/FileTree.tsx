import { ChevronDown, ChevronRight, FileCode, FileText } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, type ReactNode, useState } from 'react';
import type { FolderListing } from '../../shared/project-ipc';
import { attempt } from '../notifications/store';
import { openScript } from '../scripts/script-files';
import { activeTab, useTabs } from '../tabs/store';
import { fold, type Listing, unfold, useTree } from './tree-store';

type Entry = FolderListing['entries'][number];
type Row = { level: number; parent: string } & (
  { entry: Entry; position: number; count: number } | { note: string }
);

function noteFor(listing: Listing | null): string | undefined {
  if (!listing) return 'Reading…';
  if (listing.omitted > 0) return `${listing.omitted} more are not shown.`;
  return listing.problem ?? (listing.entries.length === 0 ? 'Nothing here.' : undefined);
}

function rowsBelow(tree: Record<string, Listing | null>, parent: string, level: number): Row[] {
  const listing = tree[parent];
  if (listing === undefined) return [];
  const [entries, note] = [listing?.entries ?? [], noteFor(listing)];
  return [
    ...entries.flatMap((entry, index) => [
      { entry, level, parent, position: index + 1, count: entries.length },
      ...rowsBelow(tree, entry.path, level + 1),
    ]),
    ...(note ? [{ note, level, parent }] : []),
  ];
}

function iconFor({ name, isFolder }: Entry, isOpen: boolean): ReactNode {
  if (isFolder) return isOpen ? <ChevronDown /> : <ChevronRight />;
  return name.endsWith('.nu') ? <FileCode /> : <FileText />;
}

export function FileTree({ project }: { project: string }): ReactNode {
  const tree = useTree();
  const [focused, setFocused] = useState<string>();
  const shownPath = useTabs((state) => {
    const tab = activeTab(state);
    return tab?.kind === 'script' ? tab.path : undefined;
  });
  const rows = rowsBelow(tree, project, 1);
  const items = rows.filter((row) => 'entry' in row);
  const at = Math.max(
    0,
    items.findIndex(({ entry }) => entry.path === focused),
  );

  function activate({ path, isFolder }: Entry): void {
    if (!isFolder) attempt(openScript(path));
    else if (path in tree) fold(path);
    else attempt(unfold(path));
  }

  /** The index of the item that a key leads to, or undefined if it is none of the tree's. */
  function press(key: string, { entry, parent }: (typeof items)[number]): number | undefined {
    const isOpen = entry.path in tree;
    const toggles = entry.isFolder && key === (isOpen ? 'ArrowLeft' : 'ArrowRight');
    if (toggles || key === 'Enter' || key === ' ') {
      activate(entry);
      return at;
    }
    const begins = (index: number): boolean =>
      !!items[index]?.entry.name.toLowerCase().startsWith(key.toLowerCase());
    const inTurn = items.map((_, steps) => (at + 1 + steps) % items.length);
    if (key.length === 1) return inTurn.find(begins);
    return {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      ArrowRight: items[at + 1]?.parent === entry.path ? at + 1 : at,
      ArrowLeft: items.findIndex((item) => item.entry.path === parent),
      Home: 0,
      End: items.length - 1,
    }[key];
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const item = items[at];
    const next =
      item && !event.ctrlKey && !event.metaKey && !event.altKey
        ? press(event.key, item)
        : undefined;
    if (next === undefined) return;
    event.preventDefault();
    event.currentTarget.querySelectorAll<HTMLElement>('[role=treeitem]')[next]?.focus();
  }

  return (
    <div className="file-tree" role="tree" aria-label="Files" onKeyDown={onKeyDown}>
      {rows.map((row) => {
        const style = { '--level': row.level } as CSSProperties;
        if ('note' in row) {
          return (
            <p key={`note ${row.parent}`} className="list-row muted" role="none" style={style}>
              {row.note}
            </p>
          );
        }
        const { entry, level, position, count } = row;
        const isOpen = entry.path in tree;
        return (
          <div
            key={entry.path}
            className="list-row"
            style={style}
            title={entry.name}
            role="treeitem"
            aria-level={level}
            aria-posinset={position}
            aria-setsize={count}
            aria-expanded={entry.isFolder ? isOpen : undefined}
            aria-current={entry.path === shownPath}
            tabIndex={row === items[at] ? 0 : -1}
            onFocus={() => setFocused(entry.path)}
            onClick={() => activate(entry)}
          >
            {iconFor(entry, isOpen)}
            <span className="truncate">{entry.name}</span>
          </div>
        );
      })}
    </div>
  );
}
