import type { ReactNode } from 'react';
import type { FormLines } from '../../shared/command-form';
import { NuCode } from '../editor/NuCode';
import { CopyButton } from '../ui/CopyButton';

export function EquivalentLines({ call }: { call: FormLines }): ReactNode {
  return (
    <section aria-label="Equivalent lines">
      <div className="code-block with-actions">
        <NuCode code={call.nushellLine} />
        <CopyButton label="Copy the Nushell line" text={call.nushellLine} />
      </div>
      <div className="code-block with-actions">
        <code className="muted">{call.cliLine}</code>
        <CopyButton label="Copy the command line" text={call.cliLine} />
      </div>
    </section>
  );
}
