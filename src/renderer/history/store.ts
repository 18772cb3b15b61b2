import { create } from 'zustand';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import type { RunSummary } from '../../shared/history';
import { call, listen } from '../bridge';

export const useHistory = create<{ runs?: RunSummary[]; error?: ErrorReport }>(() => ({}));

function load(): void {
  call('history.list').then(
    (runs) => useHistory.setState({ runs, error: undefined }),
    (error: unknown) => useHistory.setState({ error: toErrorReport(error) }),
  );
}

export function connectHistory(): void {
  listen('history.changed', load);
  load();
}
