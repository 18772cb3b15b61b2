import { X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { formatBytes, shortCommit } from '../../shared/format';
import { sourceName } from '../remote/address';
import { IconButton } from '../ui/IconButton';
import { Activity } from './Activity';
import { CacheLimit, readCache } from './CacheLimit';
import { useShelf } from './shelf-store';
import { pruneCache, useFindings, verifyCache } from './upkeep';
import { reloadList, useManagedList } from './use-managed-list';

export function CacheSection(): ReactNode {
  const cache = useManagedList(readCache);
  const { listing, error, busy } = cache;
  const verdict = useFindings((findings) => findings.verdict);
  useEffect(() => {
    // A module that has just been opened is in the cache too.
    const stop = useShelf.subscribe(() => void reloadList(readCache));
    return () => {
      stop();
      useFindings.setState({ verdict: undefined });
    };
  }, []);
  const { modules = [] } = listing ?? {};
  const damaged = modules.filter(({ id }) => verdict?.damaged.some((each) => each.id === id));
  const idle = !busy && modules.length > 0;

  return (
    <>
      <CacheLimit {...cache} />
      <div className="side-controls">
        <button className="button" disabled={!idle} onClick={verifyCache}>
          Verify
        </button>
        <button
          className="button"
          disabled={!idle}
          title="Remove every module that is not in use"
          onClick={() => pruneCache()}
        >
          Prune
        </button>
      </div>
      <Activity busy={busy} error={error} />
      {verdict && idle && (
        <p className="side-note" role="status">
          {damaged.length === 0
            ? 'Every module matches its checksum.'
            : `${damaged.length} damaged. Remove one to have it fetched again.`}
        </p>
      )}
      {listing && modules.length === 0 && <p className="side-note">Nothing is cached.</p>}
      <ul>
        {modules.map((module) => {
          const { id, url, commit, sizeBytes, inUse } = module;
          return (
            <li key={id} className="removable">
              <p className="two-lines" title={url}>
                <span className="truncate">{sourceName(url)}</span>
                <small className="muted">
                  {shortCommit(commit)} · {formatBytes(sizeBytes)}
                  {inUse && ' · in use'}
                  {damaged.includes(module) && <span className="tone-danger"> · damaged</span>}
                </small>
              </p>
              {!inUse && (
                <IconButton
                  icon={X}
                  label={`Remove ${sourceName(url)} ${shortCommit(commit)}`}
                  onClick={() => pruneCache([id])}
                />
              )}
            </li>
          );
        })}
      </ul>
    </>
  );
}
