import { Plus } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { CommandIcon } from '../commands/CommandButton';
import { attempt } from '../notifications/store';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { activateTab, useTabs } from '../tabs/store';
import type { Tab } from '../tabs/tab';
import { CloseMark } from '../ui/CloseMark';
import { Spinner } from '../ui/Spinner';
import { useSize } from '../ui/use-size';
import { closeTab, isUnsaved, titleOf } from './tab-actions';
import { kindOf } from './tab-kinds';

export function TabBar(): ReactNode {
  const { tabs, activeId } = useTabs();
  const [{ width }, measure] = useSize();
  return (
    <>
      <div
        ref={measure}
        className="tab-list"
        role="tablist"
        aria-label="Open tabs"
        onWheel={(event) => event.currentTarget.scrollBy(event.deltaY, 0)}
      >
        {tabs.map((tab) => (
          <TabHandle key={tab.id} tab={tab} selected={tab.id === activeId} listWidth={width} />
        ))}
      </div>
      <CommandIcon command="file.new" icon={Plus} />
    </>
  );
}

function moveFocus({ key, currentTarget }: KeyboardEvent<HTMLElement>): void {
  const { previousElementSibling, nextElementSibling } = currentTarget;
  const next = { ArrowLeft: previousElementSibling, ArrowRight: nextElementSibling }[key];
  if (next instanceof HTMLElement) next.focus();
}

interface HandleProps {
  tab: Tab;
  selected: boolean;
  /** When it changes, the selected tab may have gone out of sight. */
  listWidth: number;
}

function TabHandle({ tab, selected, listWidth }: HandleProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const busy = useRuns((runs) => tab.kind !== 'shell' && isActive(runs[tab.id]));
  const { icon: Icon } = kindOf(tab);
  const title = titleOf(tab);
  const unsaved = isUnsaved(tab);

  useEffect(() => {
    if (selected) element.current?.scrollIntoView({ inline: 'nearest' });
  }, [selected, listWidth]);

  return (
    <div
      ref={element}
      className="tab"
      role="tab"
      aria-label={unsaved ? `${title}, unsaved` : title}
      aria-selected={selected}
      data-unsaved={unsaved}
      tabIndex={selected ? 0 : -1}
      title={('path' in tab && tab.path) || title}
      onClick={() => activateTab(tab.id)}
      onAuxClick={({ button }) => button === 1 && attempt(closeTab(tab))}
      onKeyDown={(event) => {
        if (event.key === 'Enter' || event.key === ' ') activateTab(tab.id);
        else if (event.key === 'Delete') attempt(closeTab(tab));
        else moveFocus(event);
      }}
    >
      {busy ? <Spinner /> : <Icon />}
      <span className="truncate">{title}</span>
      <CloseMark title={title} onClose={() => attempt(closeTab(tab))} />
    </div>
  );
}
