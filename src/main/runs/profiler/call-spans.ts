import type { CallSpan, DeepProfile } from '../../../shared/deep-profile';
import type { TimedBlock } from '../../../shared/profile';
import { LineIndex } from '../../nu/lines';
import { type Instruction, readInstructions, SHOW_COMMAND } from './instructions';
import type { DeepReport } from './report-file';

/** An instruction that is no call shows only if reading a stream made it slow. */
const NOTABLE_STREAM_MS = 0.5;
const OWN_COMMAND = /^__tidepool_/;

export interface ProfiledScript {
  runPath: string;
  userPath: string;
  /** Without marks. */
  text: string;
}

/** Finds the file and line of Nushell's spans. The script is file 0, and others are numbered as they are met. */
class SourceMap {
  readonly files: DeepProfile['files'];
  private readonly sources;

  constructor(report: DeepReport, script: ProfiledScript) {
    this.files = [{ path: script.userPath, text: script.text }];
    this.sources = report.files.map(({ path, start, text }) => {
      const bytes = Buffer.from(text).toString('latin1');
      return {
        path,
        start,
        text,
        bytes,
        lines: new LineIndex(bytes),
        index: path === script.runPath ? 0 : -1,
      };
    });
  }

  locate({ start, end }: Instruction): { file: number; line: number; code: string } | undefined {
    const source = this.sources.find(
      (one) => one.start <= start && start < one.start + one.bytes.length,
    );
    if (!source) return undefined;
    if (source.index < 0)
      source.index = this.files.push({ path: source.path, text: source.text }) - 1;
    const code = Buffer.from(
      source.bytes.slice(start - source.start, Math.min(end, start + 60) - source.start),
      'latin1',
    ).toString();
    return { file: source.index, line: source.lines.lineAt(start - source.start), code };
  }
}

class SpanBuilder {
  readonly spans: CallSpan[] = [];
  isCutByDepth = false;
  private readonly builtIns: Set<string>;

  constructor(
    report: DeepReport,
    private readonly map: SourceMap,
    private readonly maxDepth: number,
  ) {
    this.builtIns = new Set(report.builtIns);
  }

  /** Lays instructions end to end from `startMs`, within `endMs`. Returns the time that their spans take. */
  add(
    instructions: Instruction[],
    parent: Pick<CallSpan, 'block' | 'depth' | 'file' | 'line'>,
    startMs: number,
    endMs: number,
  ): number {
    let [atMs, coveredMs] = [startMs, 0];
    let latest = parent;
    for (const instruction of instructions) {
      const { command, children } = instruction;
      // Parallel work adds up to more than the time that passed.
      const durationMs = Math.max(0, Math.min(instruction.durationMs, endMs - atMs));
      const isCall = command !== undefined && !OWN_COMMAND.test(command);
      if (
        isCall ||
        children.some((child) => child.command !== undefined && !OWN_COMMAND.test(command ?? '')) ||
        durationMs >= NOTABLE_STREAM_MS
      ) {
        const place = isCall ? this.map.locate(instruction) : undefined;
        const span: CallSpan = {
          ...this.identify(command, place?.code),
          block: parent.block,
          depth: parent.depth + 1,
          startMs: atMs,
          durationMs,
          selfMs: durationMs,
          file: place?.file ?? latest.file,
          line: place?.line ?? latest.line,
        };
        this.spans.push((latest = span));
        if (span.depth + 1 < this.maxDepth) {
          if (!OWN_COMMAND.test(command ?? ''))
            span.selfMs -= this.add(children, span, atMs, atMs + durationMs);
        } else if (span.kind === 'custom' || children.length > 0) this.isCutByDepth = true;
        coveredMs += durationMs;
      }
      atMs += durationMs;
    }
    return coveredMs;
  }

  private identify(command: string | undefined, code = ''): Pick<CallSpan, 'name' | 'kind'> {
    if (command === SHOW_COMMAND) return { name: '(print the result)', kind: 'stream' };
    if (command === undefined || OWN_COMMAND.test(command))
      return { name: '(stream)', kind: 'stream' };
    if (command === 'run-external')
      return { name: `^${code.replace(/^\^/, '').split(/\s/)[0]}`, kind: 'external' };
    if (this.builtIns.has(command)) return { name: command, kind: 'built-in' };
    // Nushell gives the name that it was defined by, without its module's.
    return { name: code.endsWith(` ${command}`) ? code : command, kind: 'custom' };
  }
}

/** What the script and its main ran, block by block. Each mark begins the next. */
function byBlock(
  top: Instruction[],
  blocks: TimedBlock[],
  marksFirstBlock: boolean,
): Instruction[][] {
  const source = top.find(({ command }) => command === 'source');
  const groups: Instruction[][] = marksFirstBlock ? [] : [[]];
  for (const instruction of source?.children ?? []) {
    if (instruction.command === '__tidepool_mark') groups.push([]);
    else groups.at(-1)?.push(instruction);
  }
  const last = groups.at(-1);
  // Main's block is main, so its pipelines are the block's own.
  if (last && blocks[groups.length - 1]?.kind === 'main') {
    const call = last.findIndex(({ command }) => command !== undefined);
    if (call >= 0) last.splice(call, 1, ...(last[call]?.children ?? []));
  }
  return groups;
}

export function buildDeepProfile(
  report: DeepReport,
  script: ProfiledScript,
  blocks: TimedBlock[],
  settings: { maxDepth: number; marksFirstBlock: boolean },
): DeepProfile {
  const { maxDepth, marksFirstBlock } = settings;
  const map = new SourceMap(report, script);
  const builder = new SpanBuilder(report, map, maxDepth);
  const groups = byBlock(readInstructions(report.rows)[0]?.children ?? [], blocks, marksFirstBlock);
  blocks.forEach(({ startLine: line, startMs, durationMs }, block) => {
    builder.add(
      groups[block] ?? [],
      { block, depth: -1, file: 0, line },
      startMs,
      startMs + durationMs,
    );
  });
  const cutBy = report.isCut ? 'size' : builder.isCutByDepth ? 'depth' : undefined;
  return { files: map.files, spans: builder.spans, maxDepth, cutBy };
}
