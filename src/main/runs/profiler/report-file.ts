import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { z } from 'zod';
import type { CapturedValue } from '../../../shared/value';
import { parseNuon, toValue } from '../../nu/nuon';
import { readReports } from '../fit/report-lines';

const MAX_READ_BYTES = 128_000_000;

const valueReport = z.object({
  id: z.coerce.number(),
  type: z.string(),
  isCut: z.boolean(),
  nuon: z.string().nullish(),
});

const deepReport = z.object({
  rows: z.string(),
  isCut: z.boolean(),
  builtIns: z.array(z.string()),
  files: z.array(z.object({ path: z.string(), start: z.number(), text: z.string() })),
});

export type DeepReport = z.infer<typeof deepReport>;

function valueOf(nuon?: string | null): CapturedValue['value'] {
  try {
    return typeof nuon === 'string' ? toValue(parseNuon(nuon)) : undefined;
  } catch {
    return undefined;
  }
}

/** The file to which a run appends what is too large to travel in its output. */
export class ReportFile {
  private readonly descriptor: number;
  private readonly seen = new Set<number>();
  private offset = 0;

  /** Opened before the run, so that nothing can be put in its place. */
  constructor(
    path: string,
    private readonly sources: CapturedValue['source'][],
  ) {
    this.descriptor = openSync(path, constants.O_RDONLY);
  }

  /** The values reported since the last call. Of one that is reported again, as in a loop, the first counts. */
  newValues(): CapturedValue[] {
    if (this.sources.length === 0) return [];
    return readReports(this.newLines(), 'value', valueReport).flatMap(
      ({ id, type, isCut, nuon }) => {
        const source = this.seen.has(id) ? undefined : this.sources[id];
        this.seen.add(id);
        return source ? { source, typeName: type, isCut, value: valueOf(nuon) } : [];
      },
    );
  }

  deepReport(): DeepReport | undefined {
    return readReports(this.newLines(), 'deep', deepReport)[0];
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private newLines(): string {
    const buffer = Buffer.alloc(
      Math.max(0, Math.min(fstatSync(this.descriptor).size, MAX_READ_BYTES) - this.offset),
    );
    const whole =
      buffer
        .subarray(0, readSync(this.descriptor, buffer, 0, buffer.length, this.offset))
        .lastIndexOf('\n') + 1;
    this.offset += whole;
    return buffer.toString('utf8', 0, whole);
  }
}
