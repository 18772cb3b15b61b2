import type { ReactNode } from 'react';
import type { ReferenceTab } from '../../shared/session';
import { updateTab } from '../tabs/store';
import { isInstalled, useVersions } from '../versions/store';

/** Chooses an installed version to set against `nuVersion`. */
export function ComparedVersion({
  tab: { id, against },
  nuVersion,
}: {
  tab: ReferenceTab;
  nuVersion: string;
}): ReactNode {
  const others = useVersions((state) => state.entries).filter(
    (entry) => isInstalled(entry) && (entry.version !== nuVersion || entry.id === against),
  );
  return (
    <label className="pane-header muted">
      Changes between {nuVersion} and
      <select
        className="field"
        value={against ?? ''}
        onChange={({ target }) =>
          updateTab<ReferenceTab>(id, { against: target.value || undefined })
        }
      >
        <option value="">
          {others.length === 0 ? 'no other installed version' : 'another version…'}
        </option>
        {others.map((entry) => (
          <option key={entry.id} value={entry.id}>
            {entry.version}
          </option>
        ))}
      </select>
    </label>
  );
}
