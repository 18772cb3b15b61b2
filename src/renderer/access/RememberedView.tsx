import { KeyRound, X } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { shortCommit } from '../../shared/format';
import { describeGrants } from '../../shared/tab-access';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { IconButton } from '../ui/IconButton';
import { Pane } from '../ui/Pane';
import { Spinner } from '../ui/Spinner';
import { useAnswer } from '../ui/use-answer';
import { refreshAllAccess, useAllAccess } from './store';

export function RememberedView(): ReactNode {
  const access = useAllAccess();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Any change of access may be remembered.
  const ask = useCallback(() => call('access.listRemembered'), [access]);
  const { value: all, error } = useAnswer(ask);
  return (
    <Pane title="Remembered access">
      {error ? (
        <ErrorMessage error={error} />
      ) : !all ? (
        <EmptyState icon={<Spinner />} title="Reading" />
      ) : all.length === 0 ? (
        <EmptyState icon={<KeyRound />} title="Nothing is remembered">
          Tick “Remember” in the Access panel beside Run to keep a script&apos;s or a module&apos;s
          access.
        </EmptyState>
      ) : (
        <ul className="side-list">
          {all.map(({ subject, grants }) => (
            <li key={`${subject.location} ${subject.commit}`} className="remembered">
              <p>
                <strong className="truncate">{subject.name}</strong>
                {subject.commit && <code className="muted">{shortCommit(subject.commit)}</code>}
                <IconButton
                  icon={X}
                  className="push-right"
                  label={`Revoke the access of ${subject.name}`}
                  onClick={() => attempt(call('access.forget', { subject }).then(refreshAllAccess))}
                />
              </p>
              <small className="muted">{subject.location}</small>
              {describeGrants(grants).map((grant) => (
                <small key={grant}>{grant}</small>
              ))}
            </li>
          ))}
        </ul>
      )}
    </Pane>
  );
}
