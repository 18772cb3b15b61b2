import { PackageOpen } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { ModulePage } from '../../shared/module-page';
import type { ModuleTab } from '../tabs/tab';
import { OutputPane } from '../output/OutputPane';
import { EmptyState } from '../ui/EmptyState';
import { Split } from '../ui/Split';
import { OtherModules } from './DetailsSection';
import { ExportDetail } from './ExportDetail';
import { ExportList } from './ExportList';
import { chosenExport, exportKey, listExports } from './exports';
import { LoadError } from './LoadError';

/** From this width of the window on, the terminal fits beside the form. */
const WIDE_PX = 1700;

export function CommandsSection({ tab, page }: { tab: ModuleTab; page: ModulePage }): ReactNode {
  const exports = useMemo(() => listExports(page), [page]);
  const [wide] = useState(() => innerWidth >= WIDE_PX);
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
    <div className="list-and-detail">
      <ExportList tabId={tab.id} exports={exports} chosenKey={exportKey(chosen)} />
      <Split
        id={wide ? 'module-wide' : 'module'}
        orientation={wide ? 'horizontal' : 'vertical'}
        secondSize={wide ? '46%' : '36%'}
      >
        <ExportDetail key={exportKey(chosen)} tab={tab} page={page} item={chosen} />
        <OutputPane tabId={tab.id} knownNotice={page.nuVersionReason} />
      </Split>
    </div>
  );
}
