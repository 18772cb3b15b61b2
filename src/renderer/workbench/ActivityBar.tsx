import { Command, Globe, Settings, SquareTerminal } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandIcon } from '../commands/CommandButton';
import { IconButton } from '../ui/IconButton';
import { SIDE_VIEWS } from './side-views';
import { showSideView, type SideViewId, toggleSideBar, useSideBar } from './store';

export function ActivityBar(): ReactNode {
  const shown = useSideBar(({ view, open }) => (open ? view : undefined));
  return (
    <nav className="activity-bar" aria-label="Views">
      {(Object.keys(SIDE_VIEWS) as SideViewId[]).map((id) => (
        <IconButton
          key={id}
          icon={SIDE_VIEWS[id].icon}
          label={SIDE_VIEWS[id].title}
          aria-pressed={id === shown}
          onClick={() => (id === shown ? toggleSideBar() : showSideView(id))}
        />
      ))}
      <div>
        <CommandIcon command="run.remote" icon={Globe} />
        <CommandIcon command="run.shell" icon={SquareTerminal} />
        <CommandIcon command="view.palette" icon={Command} />
        <CommandIcon command="settings.open" icon={Settings} />
      </div>
    </nav>
  );
}
