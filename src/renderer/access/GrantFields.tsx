import { File, Folder } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import type { AccessWish } from '../../shared/access';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import { shortCommit } from '../../shared/format';
import type { TabAccess } from '../../shared/tab-access';
import { call } from '../bridge';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Notices } from '../ui/Notices';
import { GrantRow } from './GrantRow';
import { changeAccess } from './store';

export function GrantFields({ tabId, access }: { tabId: string; access: TabAccess }): ReactNode {
  const { grants, typedVariables, draftFolder, subject, remembered, warnings } = access;
  const [error, setError] = useState<ErrorReport>();

  function act(change: Promise<unknown>): void {
    setError(undefined);
    changeAccess(tabId, change).catch((failure: unknown) => setError(toErrorReport(failure)));
  }
  const allow = (wish: AccessWish): Promise<void> =>
    call('access.allow', { tabId, wishes: [wish] });
  const revoke = (kind: AccessWish['kind']) => (value: string) =>
    act(call('access.revoke', { tabId, grant: { kind, value } }));
  const submit =
    (add: (first: string, second: string) => Promise<void>) =>
    (event: FormEvent<HTMLFormElement>) => {
      event.preventDefault();
      const form = event.currentTarget;
      const [first = '', second = ''] = [...form.querySelectorAll('input')].map(
        ({ value }) => value,
      );
      act(add(first.trim(), second).then(() => form.reset()));
    };

  return (
    <>
      {(['read', 'write'] as const).map((kind) => (
        <GrantRow
          key={kind}
          label={kind === 'read' ? 'Read' : 'Write'}
          granted={grants[kind]}
          onRevoke={revoke(kind)}
        >
          <div className="button-row">
            <button
              className="button"
              onClick={() => act(call('access.pick', { tabId, kind, pick: 'file' }))}
            >
              <File /> File…
            </button>
            <button
              className="button"
              onClick={() => act(call('access.pick', { tabId, kind, pick: 'folder' }))}
            >
              <Folder /> Folder…
            </button>
          </div>
        </GrantRow>
      ))}
      {draftFolder && (
        <GrantRow
          label="Copy of"
          granted={[draftFolder]}
          onRevoke={() => act(call('drafts.leaveFolder', { tabId }))}
        >
          <small className="muted">Each run starts in a fresh copy of this folder.</small>
        </GrantRow>
      )}
      <GrantRow
        label="Variables"
        granted={[...grants.env, ...typedVariables]}
        onRevoke={revoke('env')}
      >
        <form
          onSubmit={submit((name, value) =>
            value
              ? call('access.setVariable', { tabId, name, value })
              : allow({ kind: 'env', value: name }),
          )}
        >
          <input className="field" required aria-label="Variable" placeholder="NAME" />
          <input
            className="field"
            type="password"
            aria-label="Value"
            placeholder="Value (optional)"
            title="Leave this empty to pass the value from your environment. A value is never stored."
          />
          <button className="button">Add</button>
        </form>
      </GrantRow>
      <GrantRow label="Hosts" granted={grants.net} onRevoke={revoke('net')}>
        <form onSubmit={submit((value) => allow({ kind: 'net', value }))}>
          <input
            className="field"
            required
            aria-label="Host"
            placeholder="api.example.org or *.example.org"
          />
          <button className="button">Add</button>
        </form>
        <label className="check">
          <input
            type="checkbox"
            checked={grants.shareNet}
            onChange={({ target }) =>
              act(
                target.checked
                  ? call('access.allow', { tabId, wishes: [], shareNet: true })
                  : call('access.revoke', { tabId, grant: 'shareNet' }),
              )
            }
          />
          Share this machine&apos;s whole network
        </label>
      </GrantRow>
      {error && error.code !== 'cancelled' && <ErrorMessage error={error} />}
      <Notices messages={warnings} />
      <label className="check">
        <input
          type="checkbox"
          disabled={!subject}
          checked={remembered}
          onChange={({ target }) =>
            act(call('access.remember', { tabId, remembered: target.checked }))
          }
        />
        {subject ? (
          `Remember for ${subject.name}${subject.commit ? ` at ${shortCommit(subject.commit)}` : ''}`
        ) : (
          <span className="muted">Remember (for a saved script, or on a module&apos;s page)</span>
        )}
      </label>
      {remembered && typedVariables.length > 0 && (
        <small className="muted">Values that you typed are not remembered.</small>
      )}
    </>
  );
}
