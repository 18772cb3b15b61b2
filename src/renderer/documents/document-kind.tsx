import './documents.css';
import { BookOpenText, Pencil, Presentation } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { executeCommand } from '../commands/registry';
import { RunButton } from '../run-options/RunButton';
import { DiskConflict } from '../scripts/DiskConflict';
import { scriptKind } from '../scripts/script-kind';
import { ScriptTabView } from '../scripts/ScriptTabView';
import type { ScriptTab, TabKind } from '../tabs/tab';
import { EmptyState } from '../ui/EmptyState';
import { Spinner } from '../ui/Spinner';
import { Split } from '../ui/Split';
import { VersionPicker } from '../versions/VersionPicker';
import { pageState, runPage, stopPage, usePageStates } from './store';

const DocumentPage = lazy(() => import('./DocumentPage'));

function DocumentView({ tab }: { tab: ScriptTab }): ReactNode {
  const page = (
    <Suspense fallback={<EmptyState icon={<Spinner />} title="Loading the page" />}>
      <DocumentPage tab={tab} />
    </Suspense>
  );
  return tab.showsSource ? (
    <Split id="document" orientation="horizontal" secondSize="55%">
      <ScriptTabView tab={tab} />
      {page}
    </Split>
  ) : (
    <>
      <DiskConflict tab={tab} />
      {page}
    </>
  );
}

function DocumentControls({ tab }: { tab: ScriptTab }): ReactNode {
  const isRunning = usePageStates((states) => !!states[tab.id]?.running);
  return (
    <div className="run-controls push-right">
      <VersionPicker tab={tab} />
      <button
        className="button quiet source-toggle"
        aria-pressed={!!tab.showsSource}
        onClick={() => executeCommand('documents.toggleSource')}
      >
        <Pencil /> Edit
      </button>
      <button className="button quiet" onClick={() => executeCommand('documents.present')}>
        <Presentation /> Present
      </button>
      <RunButton isRunning={isRunning} />
    </div>
  );
}

/** A Markdown file is saved, watched and restored as a script is. */
export const documentKind: TabKind<ScriptTab> = {
  ...scriptKind,
  icon: BookOpenText,
  View: DocumentView,
  canRun: () => true,
  own: {
    Controls: DocumentControls,
    hasVersionPicker: true,
    run: ({ id, path, text }, noSandbox) =>
      runPage({ tabId: id, path, text }, undefined, noSandbox),
    stop: ({ id }) => stopPage(id),
    isRunning: ({ id }) => !!pageState(id).running,
  },
};
