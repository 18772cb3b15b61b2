import './remote.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { executeCommand } from '../commands/registry';
import { useRuns } from '../runs/store';
import { updateTab } from '../tabs/store';
import type { CommandTab } from '../tabs/tab';
import { OutputPane } from '../output/OutputPane';
import { Pane } from '../ui/Pane';
import { Split } from '../ui/Split';
import { AddressGuide, ResolvedModules } from './AddressFacts';

export function CommandTabView({ tab }: { tab: CommandTab }): ReactNode {
  const address = useRef<HTMLTextAreaElement>(null);
  const started = useRuns((runs) => runs[tab.id]?.started);

  useEffect(() => {
    address.current?.focus();
    address.current?.setSelectionRange(address.current.textLength, address.current.textLength);
  }, []);

  return (
    <Split id="command" orientation="horizontal" secondSize="58%">
      <Pane title="Remote command">
        <div className="command-form">
          <label>
            Address
            <textarea
              ref={address}
              className="field"
              placeholder="owner/repo@tag command arguments…"
              value={tab.address}
              onChange={({ target }) => updateTab<CommandTab>(tab.id, { address: target.value })}
              onKeyDown={(event) => {
                if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing)
                  return;
                event.preventDefault();
                executeCommand('run.start');
              }}
            />
          </label>
          <label>
            Pipeline input
            <textarea
              className="field command-input"
              placeholder="Optional text to pipe into the command"
              value={tab.input}
              onChange={({ target }) => updateTab<CommandTab>(tab.id, { input: target.value })}
            />
          </label>
          {started && <ResolvedModules started={started} />}
          <AddressGuide />
        </div>
      </Pane>
      <OutputPane tabId={tab.id} />
    </Split>
  );
}
