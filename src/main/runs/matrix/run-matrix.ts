import { availableParallelism } from 'node:os';
import pMap, { pMapSkip } from 'p-map';
import type { Candidate, VersionResult } from '../../../shared/matrix';
import { type Trial, tryVersion } from './try-version';

/** The results in the order of `candidates`. Once stopped, it leaves out those that had not begun. */
export function runMatrix(candidates: Candidate[], trial: Trial): Promise<VersionResult[]> {
  const { grants, noSandbox } = trial.request;
  // Runs that write to the same real files would spoil each other's results.
  const canWrite = noSandbox || (grants?.write ?? []).length > 0;
  const versions = candidates.map(({ version }) => version);
  trial.onEvent({ type: 'planned', versions });
  return pMap(
    versions,
    (version) => (trial.signal.aborted ? pMapSkip : tryVersion(version, trial)),
    {
      concurrency: canWrite ? 1 : availableParallelism(),
    },
  );
}
