import { History, type LucideIcon, Pin, Play, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { shortCommit } from '../../shared/format';
import { moduleKey, type SavedRun } from '../../shared/shelf';
import { call } from '../bridge';
import { rerun } from '../forms/form-actions';
import { openModule } from '../module-page/open-module';
import { attempt } from '../notifications/store';
import { IconButton } from '../ui/IconButton';
import { useShelf } from './shelf-store';

function describeRun({ module: { name, address }, command }: SavedRun): string {
  return `Run ${command} from ${name}${address.rev ? ` at ${shortCommit(address.rev)}` : ''}`;
}

export function ShelfLists(): ReactNode {
  const shelf = useShelf();
  const pinnedKeys = shelf.pinned.map(moduleKey);
  const lists = {
    pinned: shelf.pinned,
    recent: shelf.recent.filter((each) => !pinnedKeys.includes(moduleKey(each))),
  };

  const moduleRows = (list: keyof typeof lists, icon: LucideIcon): Row[] =>
    lists[list].map((module) => ({
      key: moduleKey(module),
      icon,
      name: module.name,
      title: `${module.origin}\n${module.path}`.trim(),
      open: () => openModule(module.address),
      remove: () => call('shelf.remove', { list, key: moduleKey(module) }),
    }));
  const runRows = shelf.savedRuns.map((run) => ({
    key: run.name,
    icon: Play,
    name: run.name,
    title: describeRun(run),
    open: () => attempt(rerun(run)),
    remove: () => call('shelf.removeRun', { name: run.name }),
  }));

  return (
    <>
      <List title="Pinned" rows={moduleRows('pinned', Pin)} />
      <List title="Saved runs" rows={runRows} />
      <List title="Recent" rows={moduleRows('recent', History)} />
      {shelf.recent.length + shelf.pinned.length + runRows.length === 0 && (
        <p className="side-note">
          A source is owner/repo or a git URL. The modules that you open or pin, and the runs that
          you save, will be listed here.
        </p>
      )}
    </>
  );
}

interface Row {
  key: string;
  icon: LucideIcon;
  name: string;
  title: string;
  open: () => void;
  remove: () => Promise<void>;
}

function List({ title, rows }: { title: string; rows: Row[] }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <>
      <h3 className="list-heading">{title}</h3>
      <ul aria-label={title}>
        {rows.map(({ key, icon: Icon, name, title: tooltip, open, remove }) => (
          <li key={key} className="removable">
            <button className="list-row" title={tooltip} onClick={open}>
              <Icon />
              <span className="truncate">{name}</span>
            </button>
            <IconButton
              icon={X}
              label={`Remove ${name} from ${title}`}
              onClick={() => attempt(remove())}
            />
          </li>
        ))}
      </ul>
    </>
  );
}
