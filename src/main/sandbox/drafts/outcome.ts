import type { ApplyResult } from '../../../shared/changes';
import { listedSteps } from './compare';
import type { Step } from './entry';
import { ancestorsOf } from './paths';
import type { Refusals } from './transition';

/** Names a folder that its files stand for only when it alone was refused. */
export function outcomeOf(
  steps: Step[],
  refusals: Refusals,
): { done: string[]; refused: ApplyResult['refused'] } {
  const listed = new Set(listedSteps(steps).map(({ path }) => path));
  const explained = new Set([...refusals.keys()].flatMap(ancestorsOf));
  return {
    done: [...listed].filter((path) => !refusals.has(path)),
    refused: steps.flatMap(({ path }) => {
      const reason = refusals.get(path);
      return reason && (listed.has(path) || !explained.has(path)) ? { path, reason } : [];
    }),
  };
}
