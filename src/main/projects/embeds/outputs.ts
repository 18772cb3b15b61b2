import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type CapturePoint, withOutputs } from '../../nu/capture-points';
import { applyEdits, type Edit } from '../../nu/edits';
import { definedName, isDeclaration } from '../../nu/statement-kinds';
import { splitStatements } from '../../nu/statements';
import { quote } from '../../nu/strings';
import { resourcePath } from '../../store/installation';
import { runForReports, type Session } from './session';

/** The script with its capture points reporting. Every line keeps its number. */
function instrument({ script, width }: Session, points: CapturePoint[], enter: string): string {
  const { text } = script;
  const statements = splitStatements(text);
  const edits: Edit[] = points.map(({ start, end }, id) => ({
    start,
    end,
    text: `__tidepool_embed ${id} ${width}`,
  }));
  // Before a declaration, it would part that from its comment.
  const first = statements.find((statement) => !isDeclaration(statement));
  if (first) edits.push({ start: first.start, end: first.start, text: enter });
  const callsMain = statements.some(
    (statement) =>
      definedName(statement) === 'main' &&
      points.some(({ start }) => start > statement.start && start < statement.end),
  );
  return [
    applyEdits(text, edits),
    readFileSync(resourcePath('nu', 'embed.nu'), 'utf8'),
    first ? '' : enter,
    // dotnu never calls `main`, which may need arguments or do real work.
    callsMain ? '' : 'exit 0',
  ].join('\n\n');
}

/** Runs the script once, and returns the edits that its outputs need. */
export async function refreshOutputs(session: Session, points: CapturePoint[]): Promise<Edit[]> {
  const { script, job, options } = session;
  const seesItsFolder = job.project !== undefined || job.noSandbox;
  // As in dotnu, relative paths start beside the script. In a draft, they must stay in the draft.
  const enter =
    script.path && seesItsFolder && !session.io.workingFolder
      ? `cd ${quote(dirname(script.path))}; `
      : '';
  options.onProgress?.({ message: `Running ${script.name}` });
  const text = instrument(session, points, enter);
  const reports = await runForReports(
    session,
    { ...job, program: { kind: 'script', ...script, text, args: [] } },
    script.name,
    (stderr) => stderr.replace(/__tidepool_embed \d+ \d+/g, 'print $in').replaceAll(enter, ''),
  );
  const outputs = points.map((): string[] => []);
  for (const { id, text } of reports) outputs[id]?.push(text);
  return points.flatMap((point, id) => {
    const printed = outputs[id] ?? [];
    if (printed.length === 0)
      options.onNotice?.(`Line ${point.line} never ran, so it has no output.`);
    return withOutputs(script.text, point, printed);
  });
}
