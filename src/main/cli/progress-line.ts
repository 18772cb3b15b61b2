import { formatBytes } from '../../shared/format';
import type { Progress } from '../../shared/progress';
import { guarded } from './messages';

const CLEAR_LINE = '\r\x1b[K';
const REDRAW_INTERVAL_MS = 100;

export interface ProgressLine {
  update: (progress: Progress) => void;
  clear: () => void;
}

function amount({ doneBytes, totalBytes }: Progress): string {
  if (doneBytes === undefined) return '';
  return ` ${formatBytes(doneBytes)}${totalBytes ? ` of ${formatBytes(totalBytes)}` : ''}`;
}

/** One line that rewrites itself on a terminal; elsewhere, a line for each new step. */
export function createProgressLine(): ProgressLine {
  let shown: string | undefined;
  let drawnAt = 0;
  return {
    update(progress) {
      const stderr = guarded(process.stderr);
      const isNewStep = progress.message !== shown;
      shown = progress.message;
      if (!stderr.isTTY) {
        if (isNewStep) stderr.write(`${progress.message}…\n`);
      } else if (isNewStep || Date.now() - drawnAt > REDRAW_INTERVAL_MS) {
        drawnAt = Date.now();
        const text = `${progress.message}…${amount(progress)}`;
        stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1));
      }
    },
    clear() {
      if (shown !== undefined && process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
      shown = undefined;
    },
  };
}
