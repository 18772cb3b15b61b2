import { ChevronDown, ChevronRight, Download } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import { type ReactNode, useEffect } from 'react';
import { formatDuration } from '../../shared/format';
import { formatStart } from '../history/past-run';
import { useHistory } from '../history/store';
import { attempt } from '../notifications/store';
import type { Tab } from '../tabs/tab';
import { Spinner } from '../ui/Spinner';
import { isInstalled, loadVersions, useVersions } from '../versions/store';
import { takeFromFile, takeFromHistory } from './baselines';
import { repeatScript, repeatsOf } from './series';
import { useBaselinePicker } from './store';

const MAX_PAST_RUNS = 40;

export function BaselinePicker({ tab, disabled }: { tab: Tab; disabled: boolean }): ReactNode {
  const open = useBaselinePicker((picker) => picker.open);
  const { runs = [] } = useHistory();
  const past = runs.filter(
    ({ name, exitCode }) => 'name' in tab && name === tab.name && exitCode === 0,
  );
  return (
    <Menu.Root open={open} onOpenChange={(next) => useBaselinePicker.setState({ open: next })}>
      <Menu.Trigger className="button" disabled={disabled}>
        Compare with <ChevronDown className="muted" />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content
          className="action-menu floating"
          align="start"
          sideOffset={4}
          collisionPadding={8}
        >
          {tab.kind === 'script' && (
            <Submenu title="Another Nushell">
              <Menu.Label className="list-heading">Runs {repeatsOf(tab)} times on each</Menu.Label>
              <Versions onChoose={(id) => attempt(repeatScript(tab, id))} />
            </Submenu>
          )}
          <Submenu title="A past run">
            {past.slice(0, MAX_PAST_RUNS).map((run) => (
              <Menu.Item
                key={run.id}
                className="list-row"
                onSelect={() => attempt(takeFromHistory(tab.id, run))}
              >
                {formatStart(run)}
                <small className="muted push-right">
                  nu {run.nuVersion} · {formatDuration(run.totalMs)}
                </small>
              </Menu.Item>
            ))}
            {past.length === 0 && (
              <p className="list-row muted">No run of this script has succeeded yet.</p>
            )}
          </Submenu>
          <Menu.Item className="list-row" onSelect={() => attempt(takeFromFile(tab.id))}>
            A saved profile…
          </Menu.Item>
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}

function Submenu({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Menu.Sub>
      <Menu.SubTrigger className="list-row">
        {title} <ChevronRight className="push-right" />
      </Menu.SubTrigger>
      <Menu.Portal>
        <Menu.SubContent className="action-menu baselines floating" collisionPadding={8}>
          {children}
        </Menu.SubContent>
      </Menu.Portal>
    </Menu.Sub>
  );
}

function Versions({ onChoose }: { onChoose: (id: string) => void }): ReactNode {
  const { entries, looking } = useVersions();
  useEffect(() => attempt(loadVersions('cached')), []);
  return (
    <>
      {entries
        .toSorted((a, b) => Number(isInstalled(b)) - Number(isInstalled(a)))
        .map((entry) => (
          <Menu.Item key={entry.id} className="list-row" onSelect={() => onChoose(entry.id)}>
            {entry.version}
            <small className="muted push-right truncate">
              {entry.state === 'available' && <Download aria-label="to download" />}
              {entry.state === 'custom' && entry.executable}
            </small>
          </Menu.Item>
        ))}
      {looking && (
        <p className="list-row muted">
          <Spinner /> Looking for versions
        </p>
      )}
    </>
  );
}
