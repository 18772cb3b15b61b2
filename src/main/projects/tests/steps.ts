import { z } from 'zod';
import { formatBytes } from '../../../shared/format';
import { KeptOutput, MAX_KEPT_BYTES } from '../../runs/matrix/kept-output';

const NEWLINE = 0x0a;

const reportSchema = z.object({
  ms: z.number().optional(),
  /** The hook that failed. */
  hook: z.string().optional(),
  error: z
    .object({
      msg: z.string(),
      rendered: z.string().optional(),
      debug: z.string().optional(),
      files: z.array(z.object({ filename: z.string(), start: z.int(), end: z.int() })).optional(),
    })
    .optional(),
  expected: z.string().optional(),
  actual: z.string().optional(),
});

/** What resources/nu/tests.nu says at the end of a step. */
export type Report = z.infer<typeof reportSchema>;

export interface Output {
  stdout: string;
  stderr: string;
}

export interface Step extends Output {
  report: Report;
}

function readReport(text: string): Report {
  try {
    return reportSchema.parse(JSON.parse(text));
  } catch {
    return { error: { msg: 'Its result was garbled by something that printed at the same time.' } };
  }
}

/** Cuts a stream at its marks, each of which runs to the end of a line. */
class MarkedStream {
  readonly segments: { text: string; mark: string }[] = [];
  private kept = new KeptOutput();
  private held: Buffer = Buffer.alloc(0);

  constructor(private readonly mark: Buffer) {}

  push(data: Uint8Array): void {
    let bytes = Buffer.concat([this.held, data]);
    for (;;) {
      const start = bytes.indexOf(this.mark);
      const end = start < 0 ? -1 : bytes.indexOf(NEWLINE, start);
      const sure = start < 0 ? Math.max(0, bytes.length - this.mark.length) : start;
      this.kept.add(bytes.subarray(0, sure));
      if (end < 0) {
        this.held = bytes.subarray(sure);
        return;
      }
      const mark = bytes.toString('utf8', start + this.mark.length, end);
      this.segments.push({ text: this.take(), mark });
      bytes = bytes.subarray(end + 1);
    }
  }

  rest(): string {
    this.kept.add(this.held);
    return this.segments.map(({ text }) => text).join('') + this.take();
  }

  private take(): string {
    const { text, isCut } = this.kept;
    this.kept = new KeptOutput();
    return isCut ? `${text}\n[Only the first ${formatBytes(MAX_KEPT_BYTES)} is kept.]\n` : text;
  }
}

/** Turns a driver's two streams into steps. A step is whole once both have reached its mark. */
export class StepReader {
  private readonly streams: Record<keyof Output, MarkedStream>;

  constructor(
    key: string,
    private readonly onStep: (step: Step) => void,
  ) {
    const mark = Buffer.from(`\x1e${key}`);
    this.streams = { stdout: new MarkedStream(mark), stderr: new MarkedStream(mark) };
  }

  push(stream: keyof Output, data: Uint8Array): void {
    this.streams[stream].push(data);
    const { stdout, stderr } = this.streams;
    while (stdout.segments[0] && stderr.segments[0]) {
      const [out, err] = [stdout.segments[0], stderr.segments[0]];
      stdout.segments.shift();
      stderr.segments.shift();
      this.onStep({ report: readReport(out.mark), stdout: out.text, stderr: err.text });
    }
  }

  /** The output of the step in which the process ended. */
  rest(): Output {
    return { stdout: this.streams.stdout.rest(), stderr: this.streams.stderr.rest() };
  }
}
