import { dirname } from 'node:path';
import type { EmbedPart } from '../../../shared/embeds-ipc';
import { counted } from '../../../shared/format-count';
import type { FetchOptions } from '../../../shared/progress';
import type { Revision } from '../../../shared/revision';
import { type CapturePoint, findCapturePoints, withOutputs } from '../../nu/capture-points';
import { type Example, findExamples } from '../../nu/documented-examples';
import { applyEdits, type Edit } from '../../nu/edits';
import { LineIndex } from '../../nu/lines';
import { planJob } from '../../runs/plan';
import { createDraft } from '../../sandbox/drafts/draft';
import { refreshExample } from './examples';
import { refreshOutputs } from './outputs';
import { DEFAULT_WIDTH, projectOf, readSyntax, type Script } from './script';
import { type RunSettings, type Session } from './session';

export interface RefreshRequest {
  script: Script;
  settings: RunSettings;
  /** By default, all three. */
  only?: EmbedPart[];
  width?: number;
  /** Work in a copy of this folder, which is then thrown away. */
  draftFolder?: string;
}

function revision({ text }: Script, outputs: Edit[], examples: Edit[] = []): Revision {
  const parts = [
    outputs.length > 0 && counted(outputs.length, 'output'),
    examples.length > 0 && counted(examples.length, 'example'),
  ];
  return {
    before: text,
    after: applyEdits(text, [...outputs, ...examples]),
    summary: parts.filter(Boolean).join(' and '),
  };
}

function capturePointsOf(script: Script, { onNotice }: FetchOptions): CapturePoint[] {
  const { points, strayLines } = readSyntax(script, findCapturePoints);
  const docstrings = strayLines.length > 0 ? readSyntax(script, findExamples) : [];
  const lines = new LineIndex(script.text);
  const stray = strayLines.filter(
    (line) =>
      !docstrings.some(
        (each) => each.kind === 'docstring' && lines.lineAt(each.below.start) === line - 1,
      ),
  );
  if (stray.length > 0)
    onNotice?.(
      `No \`| print $in\` stands above the \`# =>\` on ${stray.length > 1 ? 'lines' : 'line'} ${stray.join(', ')}, so that is left as it is.`,
    );
  return points;
}

async function refreshExamples(session: Session, examples: Example[]): Promise<Edit[]> {
  const edits: Edit[] = [];
  if (examples.length > 0)
    session.options.onProgress?.({ message: `Running ${counted(examples.length, 'example')}` });
  for (const example of examples) edits.push(...(await refreshExample(session, example)));
  return edits;
}

export function removeOutputs(script: Script, options: FetchOptions): Revision {
  const points = capturePointsOf(script, options);
  return revision(
    script,
    points.flatMap((point) => withOutputs(script.text, point, [])),
  );
}

/** Runs a script's capture points and examples, and works out its true text. Writes nothing. */
export async function refreshScript(
  { script, settings, only, width = DEFAULT_WIDTH, draftFolder }: RefreshRequest,
  options: FetchOptions,
): Promise<Revision> {
  const wants = (part: EmbedPart): boolean => only?.includes(part) ?? true;
  const points = wants('outputs') ? capturePointsOf(script, options) : [];
  const examples = readSyntax(script, findExamples).filter((example) =>
    example.kind === 'docstring' ? wants('docstrings') : wants('examples') && example.result,
  );
  if (points.length + examples.length === 0) {
    options.onNotice?.(
      `${script.name} has nothing to refresh. End a line with \`| print $in\`, or give an \`@example\` a \`--result\`.`,
    );
    return revision(script, []);
  }
  const job = await planJob(
    {
      ...settings,
      target: { kind: 'script', ...script, args: [] },
      project: projectOf(script.path),
    },
    { ...options, freshness: settings.freshness },
  );
  const draft = draftFolder === undefined ? undefined : await createDraft(draftFolder, options);
  try {
    const relativeTo = script.path && dirname(script.path);
    const io = { workingFolder: draft?.workingFolder, relativeTo };
    const session: Session = { script, job, io, width, options };
    const outputs = points.length > 0 ? await refreshOutputs(session, points) : [];
    return revision(script, outputs, await refreshExamples(session, examples));
  } finally {
    await draft?.discard();
  }
}
