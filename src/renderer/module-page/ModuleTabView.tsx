import './module-page.css';
import { BookOpen, CircleStop, RefreshCw, ShieldOff } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import type { ErrorReport } from '../../shared/errors';
import type { ModulePage } from '../../shared/module-page';
import { attempt } from '../notifications/store';
import { useSandbox } from '../sandbox/store';
import { updateTab } from '../tabs/store';
import type { ModuleTab } from '../tabs/tab';
import { DownloadBar } from '../ui/DownloadBar';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Notices } from '../ui/Notices';
import { ProgressLine } from '../ui/ProgressLine';
import { Spinner } from '../ui/Spinner';
import { CommandsSection } from './CommandsSection';
import { DetailsSection } from './DetailsSection';
import { GraphSection } from './GraphSection';
import { openModule } from './open-module';
import { PageHeader } from './PageHeader';
import { SourceSection } from './SourceSection';
import { cancelLoad, loadPage, usePages } from './store';

const Readme = lazy(() => import('./Readme'));

export function ModuleTabView({ tab }: { tab: ModuleTab }): ReactNode {
  const { page, progress, error, notices = [] } = usePages((pages) => pages[tab.id]) ?? {};
  if (error && !page) return <OpenFailure tab={tab} error={error} />;
  if (!page) {
    return (
      <EmptyState icon={<Spinner />} title={progress?.message ?? ''}>
        {progress && <DownloadBar progress={progress} />}
        <div className="button-row">
          <button className="button" onClick={() => cancelLoad(tab.id)}>
            Cancel
          </button>
        </div>
      </EmptyState>
    );
  }
  const otherNotices = notices.filter((notice) => notice !== page.nuVersionReason);
  return (
    <div className="module-page" aria-busy={!!progress}>
      <PageHeader tab={tab} page={page} />
      {progress && <ProgressLine progress={progress} onCancel={() => cancelLoad(tab.id)} />}
      {error && error.code !== 'cancelled' && <OpenFailure tab={tab} error={error} />}
      <Notices messages={otherNotices} />
      <div className="pane-body">
        <Suspense fallback={<EmptyState icon={<Spinner />} title="Loading" />}>
          <Section tab={tab} page={page} />
        </Suspense>
      </div>
    </div>
  );
}

function Section({ tab, page }: { tab: ModuleTab; page: ModulePage }): ReactNode {
  switch (tab.section) {
    case 'commands':
      return <CommandsSection tab={tab} page={page} />;
    case 'source':
      return <SourceSection tab={tab} page={page} />;
    case 'graph':
      return <GraphSection tab={tab} page={page} />;
    case 'details':
      return <DetailsSection tabId={tab.id} page={page} />;
    case 'readme':
      return page.readme ? (
        <Readme tabId={tab.id} markdown={page.readme} files={page.files} />
      ) : (
        <EmptyState icon={<BookOpen />} title="This module has no README" />
      );
  }
}

function OpenFailure({ tab, error }: { tab: ModuleTab; error: ErrorReport }): ReactNode {
  const noSandbox = useSandbox(({ status }) => status?.available === false);
  const buttons = (
    <>
      <button className="button" onClick={() => attempt(loadPage(tab))}>
        <RefreshCw />
        Try again
      </button>
      {tab.nuVersion && (
        <button className="button" onClick={() => updateTab(tab.id, { nuVersion: undefined })}>
          Find a Nushell that fits
        </button>
      )}
      {noSandbox && (
        <button
          className="button tone-danger"
          onClick={() => attempt(loadPage(tab, { noSandbox: true }))}
        >
          <ShieldOff />
          Open without sandbox…
        </button>
      )}
    </>
  );
  return error.code === 'cancelled' ? (
    <EmptyState icon={<CircleStop />} title="The module was not opened">
      <div className="button-row">{buttons}</div>
    </EmptyState>
  ) : (
    <div className="page-scroll open-failure">
      <ErrorMessage error={error} onSuggestion={(source) => openModule({ source })}>
        {buttons}
      </ErrorMessage>
    </div>
  );
}
