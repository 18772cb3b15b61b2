import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { formatDuration } from '../../shared/format';
import type { PastRun } from '../../shared/history';
import { ColouredText } from '../documents/ColouredText';
import HighlightedCode from '../editor/HighlightedCode';
import { codeOf } from '../history/past-run';
import styles from './exported-page.css?inline';
import { revealed } from './revealed';

const MAX_HIGHLIGHTED_LENGTH = 100_000;

function Timeline({ blocks, totalMs }: PastRun): ReactNode {
  const share = (ms: number): string => `${Math.min(100, (100 * ms) / (totalMs || 1)).toFixed(2)}%`;
  return (
    <table>
      <tbody>
        {blocks.map(({ label, startLine, startMs, durationMs, status }, index) => (
          <tr key={index}>
            <td>line {startLine}</td>
            <td>
              <code>{label}</code>
            </td>
            <td>
              {status !== 'skipped' && (
                <div
                  className={`bar ${status}`}
                  style={{ marginLeft: share(startMs), width: share(durationMs) }}
                />
              )}
            </td>
            <td>
              {[status !== 'ok' && status, status !== 'skipped' && formatDuration(durationMs)]
                .filter(Boolean)
                .join(', ')}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** React writes every piece of the run as text, and the policy would stop whatever was not. */
export function pageOf(run: PastRun): string {
  const {
    name,
    request: { target },
    nuVersion,
    exitCode,
    totalMs,
    output,
    outputCut,
  } = run;
  const code = (target.kind === 'command' ? `${target.module.source} ` : '') + codeOf(run);
  return `<!doctype html>\n${renderToStaticMarkup(
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta
          httpEquiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'"
        />
        <meta name="viewport" content="width=device-width" />
        <title>{name}</title>
        <style dangerouslySetInnerHTML={{ __html: styles }} />
      </head>
      <body>
        <h1>{name}</h1>
        <p>
          Run by Tidepool on Nushell {nuVersion} · exit {exitCode} · {formatDuration(totalMs)}
        </p>
        <h2>Code</h2>
        <pre>
          {code.length > MAX_HIGHLIGHTED_LENGTH ? (
            revealed(code)
          ) : (
            <HighlightedCode code={revealed(code.trimEnd())} />
          )}
        </pre>
        <h2>Output{outputCut && ' (its end)'}</h2>
        <pre>
          <ColouredText text={output.trimEnd()} />
        </pre>
        {run.blocks.length > 0 && <h2>Timeline</h2>}
        <Timeline {...run} />
      </body>
    </html>,
  )}\n`;
}
