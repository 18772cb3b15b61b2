import type { ErrorPlace } from '../../shared/run-events';
import { parseNuError, summarise } from '../nu/error-report';
import { LineIndex } from '../nu/lines';

/** Where the last report in a run's output points, if that is in the script that the user knows as `path`. */
export function errorPlaceIn(tail: string, path: string, text: string): ErrorPlace | undefined {
  const reports = tail
    .split(/(?<![x×] |[|│] )(?=Error: )/)
    .flatMap((part) => parseNuError(part) ?? []);
  const error = reports.findLast(({ file }) => file === path);
  if (!error?.line || !error.column) return undefined;
  const line = new LineIndex(text).text(error.line);
  const column = Buffer.from(line).toString('utf8', 0, error.column - 1).length + 1;
  const underlined = error.width
    ? [...line.slice(column - 1)].slice(0, error.width).join('')
    : line.slice(column - 1);
  return {
    message: summarise({ ...error, file: undefined }),
    line: error.line,
    column,
    endColumn: column + Math.max(1, underlined.length),
  };
}
