import { Play, RotateCcw, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { shortcutOf } from '../commands/CommandButton';
import { RunFailure } from '../sandbox/RunFailure';
import { useTabs } from '../tabs/store';
import { IconButton } from '../ui/IconButton';
import { Spinner } from '../ui/Spinner';
import { CodeField } from './CodeField';
import { FenceOutput } from './FenceOutput';
import { editFence, type KeyedFence, type Page, runPage, stopPage, usePageStates } from './store';

const OUTPUT_COMMENT = /^[ \t]*# =>(?: |$)/;

export function FenceView({ page, fence }: { page: Page; fence: KeyedFence }): ReactNode {
  const [{ tabId }, { key, line, options }] = [page, fence];
  const { outcomes, running, failure } = usePageStates((states) => states[tabId]) ?? {};
  const edited = useTabs(({ tabs }) => tabs.find(({ id }) => id === tabId)?.fenceEdits?.[key]);
  const lines = fence.code.split('\n');
  const written = lines.filter((one) => !OUTPUT_COMMENT.test(one)).join('\n');
  const saved = lines.flatMap((one) =>
    OUTPUT_COMMENT.test(one) ? one.replace(OUTPUT_COMMENT, '') : [],
  );
  const [isRunning, outcome] = [running?.key === key, outcomes?.[key]];
  const run = (): void => void runPage(page, fence);
  return (
    <div className="fence" role="group" aria-label={`Fence on line ${line}`} aria-busy={isRunning}>
      <div className="fence-code">
        <CodeField
          label={`Code on line ${line}`}
          code={edited ?? written}
          onChange={(code) => editFence(tabId, key, code === written ? undefined : code)}
          onSubmit={run}
          onRun={run}
        />
        {edited !== undefined && (
          <IconButton
            icon={RotateCcw}
            label="Back to the page’s code"
            onClick={() => editFence(tabId, key)}
          />
        )}
        <IconButton
          className="fence-run"
          icon={isRunning ? Square : Play}
          label={isRunning ? 'Stop' : 'Run this fence'}
          title={isRunning ? 'Stop' : `Run this fence (${shortcutOf('run.start')})`}
          aria-disabled={!!running && !isRunning}
          onClick={isRunning ? () => stopPage(tabId) : run}
        />
      </div>
      {isRunning && running?.progress && (
        <footer className="muted">
          <Spinner /> {running.progress.message}…
        </footer>
      )}
      {failure?.key === key && (
        <RunFailure error={failure.error} onUnsandboxed={() => void runPage(page, fence, true)} />
      )}
      {outcome ? (
        <FenceOutput outcome={outcome} isMeantToFail={options.includes('try')} />
      ) : (
        saved.length > 0 &&
        edited === undefined && (
          <div
            className="fence-output muted"
            role="group"
            aria-label="Saved output"
            title="The output that the file holds"
            tabIndex={0}
          >
            {saved.join('\n')}
          </div>
        )
      )}
    </div>
  );
}
