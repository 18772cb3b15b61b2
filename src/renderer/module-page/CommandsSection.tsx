import { PackageOpen } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useMemo } from 'react';
import type { ModulePage } from '../../shared/module-page';
import { OutputPane } from '../output/OutputPane';
import { type OutputView, useOutputViews } from '../output/store';
import type { ModuleTab } from '../tabs/tab';
import { EmptyState } from '../ui/EmptyState';
import { focusPane } from '../ui/focus-pane';
import { Split } from '../ui/Split';
import { useSize } from '../ui/use-size';
import { OtherModules } from './DetailsSection';
import { ExportDetail } from './ExportDetail';
import { ExportList } from './ExportList';
import { chosenExport, exportKey, listExports } from './exports';
import { LoadError } from './Failures';

/** From this width on, the output fits beside the form. */
const WIDE_PX = 1280;
/** Below the form, a table or a diff needs more of the height than the terminal does. */
const ROOMY_PERCENTS: Partial<Record<OutputView, number>> = { values: 50, changes: 64 };

function enterLeadsToForm(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget, nativeEvent } = event;
  const isInList = target instanceof Element && target.closest('.page-list');
  if (key !== 'Enter' || !isInList || nativeEvent.isComposing) return;
  // Or the same key would press the button that it lands on.
  event.preventDefault();
  focusPane(currentTarget.querySelector<HTMLElement>('.export-detail'));
}

export function CommandsSection({ tab, page }: { tab: ModuleTab; page: ModulePage }): ReactNode {
  const exports = useMemo(() => listExports(page), [page]);
  const [{ width }, measure] = useSize();
  const wide = width >= WIDE_PX;
  const view = useOutputViews((views) => views[tab.id] ?? 'terminal');
  const chosen = chosenExport(exports, tab.selected);

  if (!chosen) {
    return (
      <div className="page-scroll details">
        {page.loadError ? (
          <LoadError tab={tab} error={page.loadError} />
        ) : (
          <EmptyState icon={<PackageOpen />} title="This module exports nothing">
            It may only set up the environment. Its source shows what it does.
          </EmptyState>
        )}
        <OtherModules page={page} />
      </div>
    );
  }
  return (
    <div ref={measure} className="list-and-detail" onKeyDown={enterLeadsToForm}>
      <ExportList tabId={tab.id} exports={exports} chosenKey={exportKey(chosen)} />
      {width > 0 && (
        <Split
          key={String(wide)}
          id={wide ? 'module-wide' : 'module'}
          orientation={wide ? 'horizontal' : 'vertical'}
          secondSize={wide ? '48%' : '38%'}
          roomyPercent={wide ? undefined : ROOMY_PERCENTS[view]}
        >
          <ExportDetail key={exportKey(chosen)} tab={tab} page={page} item={chosen} />
          <OutputPane tabId={tab.id} knownNotice={page.nuVersionReason} />
        </Split>
      )}
    </div>
  );
}
