import { type ReactNode, useState } from 'react';
import { notesOn, outputOf, passed, ran, type VersionResult } from '../../shared/matrix';
import { DiffViewer } from '../editor/DiffViewer';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Notices } from '../ui/Notices';
import { Segments } from '../ui/Segments';

const OutputText = ({ text }: { text: string }): ReactNode => (
  <pre tabIndex={0}>{text || <span className="muted">It printed nothing.</span>}</pre>
);

/** What a version printed, or how that differs from `baseline`. */
export function VersionOutput({
  result,
  baseline,
}: {
  result: VersionResult;
  baseline?: VersionResult;
}): ReactNode {
  const [preferred, setPreferred] = useState<'diff' | 'output'>();
  if (result.error) return <ErrorMessage error={result.error} />;
  const output = outputOf(result);
  const before = baseline && ran(result) ? outputOf(baseline) : output;
  // An error is easier to read whole than as a difference.
  const view = before === output ? 'output' : (preferred ?? (passed(result) ? 'diff' : 'output'));
  return (
    <section className="version-output" aria-label="Output of the version">
      <header>
        <strong>{result.nuVersion}</strong>
        {before !== output && (
          <Segments
            label="Show"
            choices={{ output: 'Output', diff: `Diff from ${baseline?.nuVersion}` }}
            value={view}
            onChange={setPreferred}
          />
        )}
      </header>
      <Notices messages={notesOn(result, baseline)} />
      {view === 'output' ? (
        <OutputText text={output} />
      ) : (
        <DiffViewer
          file="Difference in output"
          before={before.trimEnd()}
          after={output.trimEnd()}
        />
      )}
    </section>
  );
}
