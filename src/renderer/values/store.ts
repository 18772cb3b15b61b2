import { create } from 'zustand';
import type { CapturedValue } from '../../shared/value';
import { onTabClosed } from '../tabs/store';

/** The value that the user last chose, by the id of its tab. */
export const useChosenValues = create<Record<string, CapturedValue | undefined>>(() => ({}));

export function chooseValue(tabId: string, value: CapturedValue | undefined): void {
  useChosenValues.setState({ [tabId]: value });
}

onTabClosed((tabId) => chooseValue(tabId, undefined));

/** A new run shows its first step, else the block that was being looked at, else its last value. */
export function valueToShow(
  values: CapturedValue[],
  chosen: CapturedValue | undefined,
): CapturedValue | undefined {
  if (chosen && values.includes(chosen)) return chosen;
  const block = chosen?.source.kind === 'block' ? chosen.source.index : undefined;
  return (
    values.find(({ source }) => source.kind === 'step') ??
    values.find(({ source }) => source.kind === 'block' && source.index === block) ??
    values.findLast(({ value }) => value?.type !== 'nothing') ??
    values.at(-1)
  );
}
