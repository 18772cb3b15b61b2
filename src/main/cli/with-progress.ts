import type { FetchOptions } from '../../shared/progress';
import { interruptSignal } from './interrupt';
import { printable, printNotice } from './messages';
import { freshnessOf, type NetworkOptions } from './options';
import { createProgressLine } from './progress-line';

/** Does `work` with its progress and notices on standard error, until it ends or is interrupted. */
export function withProgress<T>(work: (options: FetchOptions) => Promise<T>): Promise<T> {
  const line = createProgressLine();
  return work({
    signal: interruptSignal(),
    onProgress: (progress) => line.update({ ...progress, message: printable(progress.message) }),
    onNotice(message) {
      line.clear();
      printNotice(message);
    },
  }).finally(line.clear);
}

/** The same, for work that obeys --offline and --refresh. */
export function fetching<T>(
  network: NetworkOptions,
  work: (options: FetchOptions) => Promise<T>,
): Promise<T> {
  return withProgress((options) => work({ ...options, freshness: freshnessOf(network) }));
}
