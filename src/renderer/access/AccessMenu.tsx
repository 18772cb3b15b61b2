import './access.css';
import { ChevronDown, KeyRound, ShieldAlert, ShieldCheck } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { NoSandboxHelp } from '../sandbox/NoSandboxHelp';
import { useSandbox } from '../sandbox/store';
import type { Tab } from '../tabs/tab';
import { GrantFields } from './GrantFields';
import { LimitFields } from './LimitFields';
import { useAccess, useAccessPanel } from './store';
import { summariseAccess } from './summary';

/** Says what the next run will be able to reach, and opens the panel that changes it. */
export function AccessMenu({ tab }: { tab: Tab }): ReactNode {
  const { status, waived } = useSandbox();
  const open = useAccessPanel((panel) => panel.open);
  const access = useAccess(tab.id);
  if (!status) return null;
  const granted = summariseAccess(access);
  const tone = status.available ? '' : waived ? 'tone-danger' : 'tone-warning';
  const label = !status.available
    ? waived
      ? 'Full access'
      : 'No sandbox'
    : granted.join(', ') || ('project' in tab ? 'Read-only' : 'No access');
  return (
    <Popover.Root open={open} onOpenChange={(next) => useAccessPanel.setState({ open: next })}>
      <Popover.Trigger
        className={`button quiet access-button ${tone}`}
        title="What the next run can reach"
      >
        {!status.available || access.warnings.length > 0 ? (
          <ShieldAlert className={tone || 'tone-danger'} />
        ) : granted.length > 0 ? (
          <KeyRound className="tone-warning" />
        ) : (
          <ShieldCheck className="tone-success" />
        )}
        <span className="truncate">{label}</span>
        <ChevronDown className="muted" />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="access-menu floating"
          aria-label="Access"
          align="end"
          sideOffset={6}
          collisionPadding={8}
        >
          {status.available ? (
            <p className="muted">
              Each run gets a fresh {status.backend} sandbox. Of your files, variables and network,
              it reaches only {'project' in tab && 'the project, to read it, and '}what you allow
              here.
            </p>
          ) : (
            <NoSandboxHelp status={status} />
          )}
          <GrantFields tabId={tab.id} access={access} />
          <LimitFields tab={tab} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
