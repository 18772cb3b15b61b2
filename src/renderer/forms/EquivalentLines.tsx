import type { ReactNode } from 'react';
import type { FormLines } from '../../shared/command-form';
import { NuCode } from '../editor/NuCode';
import { CopyButton } from '../ui/CopyButton';
import { useOffer } from '../ui/view-command';
import { formCommands } from './commands';

export function EquivalentLines({ call }: { call: FormLines }): ReactNode {
  const { clipboard } = navigator;
  useOffer(formCommands['form.copyNushellLine'], () => clipboard.writeText(call.nushellLine));
  useOffer(formCommands['form.copyCommandLine'], () => clipboard.writeText(call.cliLine));
  return (
    <section className="equivalent-lines" aria-label="Equivalent lines">
      <div className="form-row">
        <span className="muted">In Nushell</span>
        <div className="code-block with-actions">
          <NuCode code={call.nushellLine} />
          <CopyButton label="Copy the Nushell line" text={call.nushellLine} />
        </div>
      </div>
      <div className="form-row">
        <span className="muted">In a terminal</span>
        <div className="code-block with-actions">
          <code className="muted">{call.cliLine}</code>
          <CopyButton label="Copy the command line" text={call.cliLine} />
        </div>
      </div>
    </section>
  );
}
