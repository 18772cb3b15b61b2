import type { OutputStream } from '../process/child';
import { type Mark, MarkReader } from './mark-reader';
import { ReportCleaner, type StagedScript } from './report-cleaner';

/** Gives back the output that the user's own file would have had, and the marks apart from it. */
export class OutputFilter {
  private readonly streams = new Map<OutputStream, { marks: MarkReader; reports: ReportCleaner }>();

  constructor(
    private readonly script: StagedScript,
    private readonly onOutput: (stream: OutputStream, data: Buffer) => void,
    private readonly onMark: (mark: Mark) => void,
  ) {}

  get reportedLine(): number | undefined {
    return [...this.streams.values()].findLast(({ reports }) => reports.reportedLine)?.reports
      .reportedLine;
  }

  push(stream: OutputStream, data: Buffer): void {
    const filters = this.streams.get(stream) ?? {
      marks: new MarkReader(),
      reports: new ReportCleaner(this.script),
    };
    this.streams.set(stream, filters);
    const given = data.toString('latin1');
    for (const part of filters.marks.push(given)) {
      if (typeof part !== 'string') {
        this.onMark(part);
        continue;
      }
      const cleaned = filters.reports.push(part);
      if (cleaned === given) this.onOutput(stream, data);
      else this.emit(stream, cleaned);
    }
  }

  flush(): void {
    for (const [stream, { marks, reports }] of this.streams) {
      this.emit(stream, reports.push(marks.flush()) + reports.flush());
    }
  }

  private emit(stream: OutputStream, bytes: string): void {
    if (bytes) this.onOutput(stream, Buffer.from(bytes, 'latin1'));
  }
}
