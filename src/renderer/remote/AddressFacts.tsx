import { Fragment, type ReactNode } from 'react';
import type { StartedEvent } from '../../shared/run-events';
import { describeModule } from '../runs/summary';
import { Facts } from '../ui/Facts';

export function ResolvedModules({ started }: { started: StartedEvent }): ReactNode {
  const [module, ...others] = started.modules.map(describeModule);
  return (
    <section aria-label="Resolved">
      <h3>Resolved</h3>
      <Facts facts={{ Module: module, With: others.join('\n'), Nushell: started.nuVersion }} />
    </section>
  );
}

const PARTS = {
  SOURCE: 'owner/repo or a git URL. Alone, it opens the module’s page',
  '@TAG': 'Without one: the highest version tag, else the default branch',
  '--branch B': 'A branch. Likewise --tag T and --rev COMMIT',
  '--path P': 'The module’s folder or file in the repository',
  '--nu-version V': 'A Nushell version or range',
};

export function AddressGuide(): ReactNode {
  return (
    <section className="address-guide">
      <h3>How to write an address</h3>
      <code>[options] SOURCE[@TAG] COMMAND [ARGS…]</code>
      <dl className="facts">
        {Object.entries(PARTS).map(([part, meaning]) => (
          <Fragment key={part}>
            <dt>
              <code>{part}</code>
            </dt>
            <dd>{meaning}</dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}
