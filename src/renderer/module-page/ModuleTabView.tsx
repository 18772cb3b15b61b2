import './module-page.css';
import { BookOpen } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import type { ModulePage } from '../../shared/module-page';
import type { ModuleTab } from '../tabs/tab';
import { DownloadBar } from '../ui/DownloadBar';
import { EmptyState } from '../ui/EmptyState';
import { Notices } from '../ui/Notices';
import { ProgressLine } from '../ui/ProgressLine';
import { Spinner } from '../ui/Spinner';
import { CommandsSection } from './CommandsSection';
import { DetailsSection } from './DetailsSection';
import { OpenFailure } from './Failures';
import { GraphSection } from './GraphSection';
import { PageHeader } from './PageHeader';
import { SourceSection } from './SourceSection';
import { cancelLoad, usePages } from './store';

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
