import { type ReactNode, useEffect } from 'react';
import type { ModulePage } from '../../shared/module-page';
import { GraphLoader } from '../graph/GraphLoader';
import { readGraph, useGraphs } from '../graph/store';
import { attempt } from '../notifications/store';
import type { ModuleTab } from '../tabs/tab';
import { showSource } from './open-module';

export function GraphSection({ tab, page }: { tab: ModuleTab; page: ModulePage }): ReactNode {
  const tabId = tab.id;
  useEffect(() => {
    if (useGraphs.getState()[tabId]?.page !== page) attempt(readGraph({ tabId }, page));
  }, [tabId, page]);
  return (
    <GraphLoader
      tabId={tabId}
      onRetry={() => attempt(readGraph({ tabId }, page))}
      onOpen={({ file, line }) => showSource(tabId, { file, line })}
    />
  );
}
