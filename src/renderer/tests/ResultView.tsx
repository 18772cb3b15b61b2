import { Gauge, KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { type AccessWish, describeWish } from '../../shared/access';
import { formatDuration } from '../../shared/format';
import type { TestsTab } from '../../shared/session';
import type { SourcePlace, TestResult } from '../../shared/tests';
import { changeAccess, openAccessPanel } from '../access/store';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { openInProject } from '../project/open-in-project';
import { Offer } from '../ui/Offer';
import { MarkIcon } from './MarkIcon';
import { runTests } from './store';

export function SourceLink({ tab, place }: { tab: TestsTab; place: SourcePlace }): ReactNode {
  return (
    <button className="link" onClick={() => openInProject(tab.project, place)}>
      {place.file}:{place.line}
    </button>
  );
}

interface Props {
  tab: TestsTab;
  result: TestResult;
  isActive: boolean;
}

export function ResultView({ tab, result, isActive }: Props): ReactNode {
  const { id, status, nuVersion, durationMs, failure, stdout, stderr } = result;
  const { id: tabId, project } = tab;

  async function retryAfter(change: Promise<unknown>): Promise<void> {
    await changeAccess(tabId, change);
    await runTests(tab, [id]);
  }
  const allow = (wish: AccessWish): void =>
    attempt(retryAfter(call('access.allow', { tabId, wishes: [wish] })));
  const inCopy = (): void => attempt(retryAfter(call('tests.useDraft', { tabId, project })));

  return (
    <section aria-label={`On ${nuVersion}`}>
      <p className="test-summary">
        <MarkIcon mark={status} />
        <span>
          {{ passed: 'Passed', failed: 'Failed', skipped: 'Skipped' }[status]} on {nuVersion}
        </span>
        {status !== 'skipped' && durationMs > 0 && (
          <span className="muted">{formatDuration(durationMs)}</span>
        )}
      </p>
      {failure && (
        <>
          <p>
            <SourceLink tab={tab} place={failure} /> <strong>{failure.message}</strong>
          </p>
          {failure.detail && <pre tabIndex={0}>{failure.detail}</pre>}
        </>
      )}
      {failure?.limit && (
        <Offer icon={Gauge} text="If it only needs more, raise the limit.">
          <button className="button" onClick={openAccessPanel}>
            Limits…
          </button>
        </Offer>
      )}
      {failure?.wishes?.map((wish) => (
        <Offer key={wish.kind + wish.value} icon={KeyRound} text={describeWish(wish)}>
          {wish.kind === 'write' && wish.value.startsWith(project) && (
            <button className="button" disabled={isActive} onClick={inCopy}>
              Run in a copy
            </button>
          )}
          <button className="button" disabled={isActive} onClick={() => allow(wish)}>
            Allow and run again
          </button>
        </Offer>
      ))}
      {Object.entries({ Output: stdout, 'Standard error': stderr }).map(
        ([title, text]) =>
          text && (
            <div key={title}>
              <h4 className="caption">{title}</h4>
              <pre tabIndex={0}>{text}</pre>
            </div>
          ),
      )}
      {status === 'passed' && !stdout && !stderr && <p className="muted">It printed nothing.</p>}
    </section>
  );
}
