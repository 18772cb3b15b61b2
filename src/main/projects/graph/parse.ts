import { join, relative } from 'node:path';
import { z } from 'zod';
import { TidepoolError } from '../../../shared/errors';
import type { Span } from '../../nu/lexer';
import { quote } from '../../nu/strings';
import { capture } from '../../runs/capture';
import { readReports } from '../../runs/fit/report-lines';
import type { CodeContext, Job } from '../../runs/job';
import { isInside } from '../../store/containment';
import { MARKS } from '../tests/find-marked';
import type { Source } from './outline';

const TIME_LIMIT_MS = 120_000;
/** Keeps each run's output well below what is captured. */
const FILES_PER_RUN = 100;

export type ParseSetting = Pick<Job, 'shell' | 'modules' | 'project' | 'noSandbox'>;

/** A piece of a file, and what Nushell takes it for, such as `internalcall` or `string`. */
export interface Shape extends Span {
  shape: string;
}

export interface Parsed {
  /** In order. */
  shapes: Shape[];
  error?: { message: string; offset: number };
}

const reportSchema = z.object({
  index: z.int(),
  tokens: z.array(z.tuple([z.string(), z.number(), z.number(), z.string()])).nullable(),
  check: z.string(),
});

const diagnosticSchema = z.object({
  severity: z.literal('Error'),
  message: z.string(),
  span: z.object({ start: z.number() }),
});

/** Nushell counts bytes. For each of those offsets, the one in the text. */
function offsetsByByte(text: string): number[] {
  const offsets: number[] = [];
  let offset = 0;
  for (const char of text) {
    for (let bytes = Buffer.byteLength(char); bytes > 0; bytes--) offsets.push(offset);
    offset += char.length;
  }
  offsets.push(offset);
  return offsets;
}

/** `tidepool test` supplies these to a file that does not import them. */
function isTestAttribute(text: string, offset: number): boolean {
  const line = text.slice(text.lastIndexOf('\n', offset) + 1);
  return MARKS.includes(/^[ \t]*@([\w-]+)/.exec(line)?.[1] ?? '');
}

function readParsed(text: string, report?: z.infer<typeof reportSchema>): Parsed {
  if (!report?.tokens)
    return { shapes: [], error: { message: "Nushell's parser failed on this file.", offset: 0 } };
  const offsets = offsetsByByte(text);
  const shapes = new Map<string, Shape>();
  for (const [shape, firstByte, endByte, content] of report.tokens) {
    const [start, end] = [offsets[firstByte], offsets[endByte]];
    // An alias brings the pieces of its definition along, which may be another file's.
    if (start === undefined || end === undefined || text.slice(start, end) !== content) continue;
    shapes.set(`${start} ${shape}`, { shape: shape.replace('shape_', ''), start, end });
  }
  const diagnostics = report.check.replace(/^(?=\{)/gm, '__tidepool_diagnostic ');
  const error = readReports(diagnostics, 'diagnostic', diagnosticSchema)
    .map(({ message, span }) => ({ message, offset: offsets[span.start] ?? 0 }))
    .find(({ offset }) => !isTestAttribute(text, offset));
  return {
    shapes: [...shapes.values()].sort((a, b) => a.start - b.start),
    error,
  };
}

function parsingCode(sources: Source[], project: string | undefined, context: CodeContext): string {
  const files = sources.map(({ path, text }, index) => {
    const isInProject = project !== undefined && isInside(project, path);
    const moved = isInProject ? undefined : context.paths.find(({ real }) => isInside(real, path));
    return { index, text, path: moved ? join(moved.shown, relative(moved.real, path)) : path };
  });
  const libraries = [...context.libraryFolders, ...(project === undefined ? [] : [project])];
  const request = context.addFile('files.json', JSON.stringify({ files, libraries }));
  return `__tidepool_parse_files ${quote(request)}`;
}

/** Has the setting's Nushell parse each file, in its sandbox. Nothing in them runs. */
export async function parseSources(
  sources: Source[],
  setting: ParseSetting,
  signal?: AbortSignal,
): Promise<Map<Source, Parsed>> {
  const parsed = new Map<Source, Parsed>();
  for (let from = 0; from < sources.length; from += FILES_PER_RUN) {
    const batch = sources.slice(from, from + FILES_PER_RUN);
    const code = (context: CodeContext): string => parsingCode(batch, setting.project, context);
    const program = { kind: 'generated', helper: 'parse-files.nu', code } as const;
    const ended = await capture({ ...setting, program, timeoutMs: TIME_LIMIT_MS }, signal);
    const reports = readReports(ended.stdout, 'parsed', reportSchema);
    if (reports.length === 0) {
      const what = ended.outcome === 'timed-out' ? 'took too long to' : 'could not';
      throw new TidepoolError(
        'module-load',
        `Nushell ${setting.shell.version} ${what} parse the files.`,
        { detail: ended.stderr.trim().slice(-2000), hint: 'A call graph needs 0.91 or later.' },
      );
    }
    for (const [index, source] of batch.entries()) {
      const report = reports.find((each) => each.index === index);
      parsed.set(source, readParsed(source.text, report));
    }
  }
  return parsed;
}
