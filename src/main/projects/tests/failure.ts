import { readFileSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import type { PathMapping } from '../../../shared/run-events';
import type { SourcePlace, TestFailure } from '../../../shared/tests';
import { parseNuError } from '../../nu/error-report';
import { isInside } from '../../store/containment';
import type { Driver } from './driver';
import { textOf } from './outline';
import type { Report } from './steps';
import type { Test } from './suite';

type NuFailure = NonNullable<Report['error']>;

/** A failure whose place, if it has none, is that of the test or hook. */
export type Cause = Omit<TestFailure, keyof SourcePlace | 'wishes'> & { place?: SourcePlace };

export const withoutColours = (text: string): string =>
  text.replace(/\x1b\[[\d;]*m|\x1b\]8;;[^\x1b]*\x1b\\/g, '');

/** Reads Nushell's errors, and leads their places back to the project's files. */
export class FailureReader {
  /** Where the run sees modules. */
  paths: PathMapping[] = [];
  /** The driver as the run sees it. */
  scriptPath?: string;

  constructor(
    private readonly root: string,
    private readonly driver?: Driver,
  ) {}

  /** The test whose own part of the driver an error points at. */
  culpritOf(stderr: string): Test | undefined {
    const { file, line } = parseNuError(stderr) ?? {};
    return file && line && this.isDriver(file, line) ? this.partAt(line)?.test : undefined;
  }

  fromReport({ error, expected, actual }: Report): Cause | undefined {
    if (expected !== undefined) {
      const detail = `expected: ${expected}\n  actual: ${actual}`;
      return { message: 'The example gives another result.', detail };
    }
    if (!error) return undefined;
    if (error.debug !== undefined) return this.fromDebug(error);
    return this.fromText(error.rendered ?? '') ?? { message: withoutColours(error.msg) };
  }

  /** An error in a closure comes wrapped in others, so the last is nearest to the cause. */
  fromText(text: string): Cause | undefined {
    const whole = parseNuError(text)?.text;
    if (whole === undefined) return undefined;
    const errors = whole.split(/^(?=Error: )/m).flatMap((part) => parseNuError(part) ?? []);
    const { message = '', label, file, line } = errors.at(-1) ?? {};
    const place = errors
      .flatMap(({ file, line }) => (file && line ? (this.placeOf(file, line) ?? []) : []))
      .at(-1);
    // An excerpt of the driver would show code that the user never wrote.
    if (file && line && this.isDriver(file, line)) return { message, detail: label, place };
    const detail = this.paths.reduce((all, { real, shown }) => all.replaceAll(shown, real), whole);
    return { message, detail: detail.replaceAll(`-[${this.root}${sep}`, '-['), place };
  }

  /** Before 0.101 a caught error cannot be rendered, but its debug form has its words and spans. */
  private fromDebug({ msg, debug = '', files = [] }: NuFailure): Cause {
    const message = withoutColours(msg);
    const words = [...debug.matchAll(/"(?:[^"\\]|\\.)*"/g)].map(([word]) =>
      withoutColours(textOf(word)),
    );
    const places = [...debug.matchAll(/Span \{ start: (\d+)/g)].flatMap(([, start]) => {
      const offset = Number(start);
      const file = files.findLast(({ start, end }) => start <= offset && offset < end);
      const line = file && this.lineAt(file.filename, offset - file.start);
      return (line && this.placeOf(file.filename, line)) || [];
    });
    const detail = [...new Set(words)]
      .filter((word) => !['', message, 'originates from here'].includes(word))
      .join('\n');
    return { message, detail: detail || undefined, place: places.at(-1) };
  }

  private lineAt(file: string, byteOffset: number): number | undefined {
    const real = this.realPath(file);
    try {
      const bytes = this.isScript(file)
        ? Buffer.from(this.driver?.target.text ?? '')
        : real && readFileSync(real);
      return bytes ? bytes.toString('utf8', 0, byteOffset).split('\n').length : undefined;
    } catch {
      // The run made that file, or removed it.
      return undefined;
    }
  }

  private isScript(file: string): boolean {
    const { path, name } = this.driver?.target ?? {};
    return !!this.driver && [path, name, this.scriptPath].includes(file);
  }

  private isDriver(file: string, line: number): boolean {
    return this.isScript(file) && line >= (this.driver?.firstLine ?? 1);
  }

  private partAt(line: number): Driver['parts'][number] | undefined {
    return this.driver?.parts.find((part) => part.firstLine <= line && line <= part.lastLine);
  }

  /** Only for a file of the project. */
  private realPath(file: string): string | undefined {
    if (!isAbsolute(file)) return undefined;
    const mapping = this.paths.find(({ shown }) => isInside(shown, file));
    const real = mapping ? join(mapping.real, relative(mapping.shown, file)) : join(file);
    return isInside(this.root, real) ? real : undefined;
  }

  private placeOf(file: string, line: number): SourcePlace | undefined {
    if (this.isDriver(file, line)) {
      const part = this.partAt(line);
      if (part?.test.body.kind !== 'example') return undefined;
      return { file: part.test.file, line: part.test.body.codeLine + line - part.firstLine };
    }
    const real = this.realPath(file);
    return real ? { file: relative(this.root, real).replaceAll(sep, '/'), line } : undefined;
  }
}
