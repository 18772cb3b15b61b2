import { create } from 'zustand';

export type OutputView = 'terminal' | 'values' | 'changes' | 'versions' | 'form';

/** By the id of its tab. */
export const useOutputViews = create<Record<string, OutputView | undefined>>(() => ({}));

export function showOutput(tabId: string, view: OutputView): void {
  useOutputViews.setState({ [tabId]: view });
}
