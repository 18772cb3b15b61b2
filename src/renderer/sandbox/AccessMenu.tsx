import './sandbox.css';
import { ChevronDown, ShieldAlert, ShieldCheck } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { NoSandboxHelp } from './NoSandboxHelp';
import { useSandbox } from './store';

/** Says what the next run will be able to reach. */
export function AccessMenu(): ReactNode {
  const { status, waived } = useSandbox();
  if (!status) return null;
  const tone = status.available ? '' : waived ? 'tone-danger' : 'tone-warning';
  return (
    <Popover.Root>
      <Popover.Trigger className={`button quiet ${tone}`} title="What the next run can reach">
        {status.available ? <ShieldCheck className="tone-success" /> : <ShieldAlert />}
        {status.available ? 'No access' : waived ? 'Full access' : 'No sandbox'}
        <ChevronDown className="muted" />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="access-menu floating"
          aria-label="Access"
          align="end"
          sideOffset={6}
        >
          {status.available ? (
            <div className="message">
              <ShieldCheck className="tone-success" />
              <div>
                <strong>Every run gets a fresh {status.backend} sandbox.</strong>
                <p className="muted">
                  It can read the system&apos;s programs, its modules, and the script with the files
                  it imports. What it writes is gone afterwards.
                </p>
                <p className="muted">
                  It cannot reach your other files, your environment variables, your Nushell
                  configuration or the network.
                </p>
              </div>
            </div>
          ) : (
            <NoSandboxHelp status={status} />
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
