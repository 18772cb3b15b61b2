import { Fragment, type ReactNode } from 'react';
import { shortCommit } from '../../shared/format';
import type { RunState } from '../runs/run-state';

export function ResolvedModules({
  started,
}: {
  started: NonNullable<RunState['started']>;
}): ReactNode {
  return (
    <section aria-label="Resolved">
      <h3>Resolved</h3>
      <dl className="resolved">
        {started.modules.map(({ name, tag, commit }) => (
          <Fragment key={name}>
            <dt>Module</dt>
            <dd>{name}</dd>
            <dt>Tag</dt>
            <dd>{tag ?? 'none'}</dd>
            <dt>Commit</dt>
            <dd title={commit}>{commit ? shortCommit(commit) : 'none'}</dd>
          </Fragment>
        ))}
        <dt>Nushell</dt>
        <dd>{started.nuVersion}</dd>
      </dl>
    </section>
  );
}

const PARTS = {
  SOURCE: 'owner/repo on GitHub, or a git URL. Alone, it opens the page of the module',
  '@TAG': 'Without one: the highest version tag, else the default branch',
  '--branch B': 'A branch. Likewise --tag T and --rev COMMIT',
  '--path P': "The module's folder or file in the repository",
  '--nu-version V': 'A Nushell version or range',
};

export function AddressGuide(): ReactNode {
  return (
    <section className="address-guide">
      <h3>How to write an address</h3>
      <code>[options] SOURCE[@TAG] COMMAND [ARGS…]</code>
      <dl>
        {Object.entries(PARTS).map(([part, meaning]) => (
          <Fragment key={part}>
            <dt>
              <code>{part}</code>
            </dt>
            <dd className="muted">{meaning}</dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}
