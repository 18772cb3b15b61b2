import type { ReactNode } from 'react';
import { compareReferences, type Reference } from '../../shared/reference';

interface Props {
  references: [Reference, Reference];
  /** The names that can be opened: those of the tab's version. */
  present: Set<string>;
  onChoose: (name: string) => void;
}

export function VersionChanges({ references, present, onChoose }: Props): ReactNode {
  const [first, second] = references;
  const isInOrder = first.nuVersion.localeCompare(second.nuVersion, 'en', { numeric: true }) < 0;
  const [older, newer] = isInOrder ? [first, second] : [second, first];
  const changes = compareReferences(older, newer);
  const link = (name: string): ReactNode =>
    present.has(name) ? (
      <button key={name} className="link" onClick={() => onChoose(name)}>
        <code>{name}</code>
      </button>
    ) : (
      <code key={name}>{name}</code>
    );
  const changed = changes.filter(({ change }) => change === 'changed');
  return (
    <section className="pane" aria-label="Changes" tabIndex={-1}>
      <div className="page-scroll details" tabIndex={0}>
        <h2>
          From {older.nuVersion} to {newer.nuVersion}
        </h2>
        {(['added', 'removed'] as const).map((kind) => {
          const names = changes.filter(({ change }) => change === kind).map(({ name }) => name);
          return (
            <section key={kind} aria-label={`Commands ${kind}`}>
              <h3 className="caption">
                Commands {kind} ({names.length})
              </h3>
              <div className="command-names">{names.map(link)}</div>
            </section>
          );
        })}
        <section aria-label="Flags">
          <h3 className="caption">Commands with other flags ({changed.length})</h3>
          <dl className="parameters">
            {changed.map(({ name, addedFlags, removedFlags }) => (
              <div key={name}>
                <dt>{link(name)}</dt>
                <dd className="command-names">
                  {addedFlags.length > 0 && (
                    <code className="tone-success">added {addedFlags.join(' ')}</code>
                  )}
                  {removedFlags.length > 0 && (
                    <code className="tone-danger">removed {removedFlags.join(' ')}</code>
                  )}
                </dd>
              </div>
            ))}
          </dl>
        </section>
      </div>
    </section>
  );
}
