import type { Profile } from './profile';

export const PROFILE_FORMAT_VERSION = 1;

export type ProfileFormat = 'json' | 'speedscope' | 'trace';

/** A stretch of the run, on a clock of whole microseconds that starts with its first phase. */
interface Slice {
  name: string;
  category: string;
  depth: number;
  startUs: number;
  endUs: number;
  file?: string;
  line?: number;
}

const microseconds = (ms: number): number => Math.round(ms * 1000);

function beforeLaunchMs({ phases = [] }: Profile): number {
  return phases.reduce(
    (sum, { name, durationMs }) =>
      sum + (name === 'resolve' || name === 'download' ? durationMs : 0),
    0,
  );
}

/** Each before those inside it. Both formats need strict nesting, which rounding could break, so each is cut to fit. */
function slicesOf(profile: Profile, script: string): Slice[] {
  const slices: Slice[] = [];
  const latestAtDepth: Slice[] = [];
  function add(facts: Omit<Slice, 'startUs' | 'endUs'>, startMs: number, durationMs: number): void {
    const [parent, sibling] = [latestAtDepth[facts.depth - 1], latestAtDepth[facts.depth]];
    const fit = (us: number): number =>
      Math.min(Math.max(us, sibling?.endUs ?? parent?.startUs ?? 0), parent?.endUs ?? Infinity);
    const slice = {
      ...facts,
      startUs: fit(microseconds(startMs)),
      endUs: fit(microseconds(startMs + durationMs)),
    };
    latestAtDepth.splice(facts.depth, Infinity, slice);
    slices.push(slice);
  }

  let phaseMs = 0;
  for (const { name, durationMs } of profile.phases ?? []) {
    if (durationMs > 0)
      add({ name: `(${name})`, category: 'phase', depth: 0 }, phaseMs, durationMs);
    phaseMs += durationMs;
  }
  const offsetMs = beforeLaunchMs(profile);
  const { spans = [], files = [] } = profile.deep ?? {};
  let next = 0;
  profile.blocks.forEach(({ label, startLine, startMs, durationMs, status }, index) => {
    if (status !== 'skipped')
      add(
        {
          name: `${startLine}: ${label}`,
          category: 'block',
          depth: 0,
          file: script,
          line: startLine,
        },
        offsetMs + startMs,
        durationMs,
      );
    for (let span = spans[next]; span?.block === index; span = spans[++next]) {
      const file = span.file === 0 ? script : files[span.file]?.path;
      add(
        { name: span.name, category: span.kind, depth: span.depth + 1, file, line: span.line },
        offsetMs + span.startMs,
        span.durationMs,
      );
    }
  });
  return slices;
}

function toSpeedscope(profile: Profile, name: string): unknown {
  const frames = new Map<string, { index: number; name: string; file?: string; line?: number }>();
  const events: { type: 'O' | 'C'; frame: number; at: number }[] = [];
  const open: { frame: number; endUs: number }[] = [];
  const closeTo = (depth: number): void => {
    for (const { frame, endUs } of open.splice(depth).reverse())
      events.push({ type: 'C', frame, at: endUs });
  };
  for (const slice of slicesOf(profile, name)) {
    // A command is one frame wherever it is called from, so that speedscope adds its calls up.
    const isBlock = slice.category === 'block';
    const key = `${slice.category} ${slice.name}`;
    const frame = frames.get(key) ?? {
      index: frames.size,
      name: slice.name,
      ...(isBlock && { file: slice.file, line: slice.line }),
    };
    frames.set(key, frame);
    closeTo(slice.depth);
    events.push({ type: 'O', frame: frame.index, at: slice.startUs });
    open.push({ frame: frame.index, endUs: slice.endUs });
  }
  closeTo(0);
  return {
    $schema: 'https://www.speedscope.app/file-format-schema.json',
    name,
    exporter: 'Tidepool',
    shared: { frames: [...frames.values()].map(({ name, file, line }) => ({ name, file, line })) },
    profiles: [
      {
        type: 'evented',
        name: `${name} on Nushell ${profile.nuVersion}`,
        unit: 'microseconds',
        startValue: 0,
        endValue: events.at(-1)?.at ?? 0,
        events,
      },
    ],
  };
}

function toTrace(profile: Profile, name: string): unknown {
  const where = { pid: 1, tid: 1 };
  const slices = slicesOf(profile, name).map(({ name, category, startUs, endUs, file, line }) => ({
    name,
    cat: category,
    ph: 'X',
    ts: startUs,
    dur: endUs - startUs,
    ...where,
    args: { file, line },
  }));
  const counters = (profile.samples ?? []).flatMap(({ atMs, memoryBytes, cpuMs }) => {
    const counter = { ph: 'C', ts: microseconds(beforeLaunchMs(profile) + atMs), ...where };
    return [
      { name: 'Memory', ...counter, args: { bytes: memoryBytes } },
      ...(cpuMs === undefined ? [] : [{ name: 'CPU time', ...counter, args: { ms: cpuMs } }]),
    ];
  });
  const title = {
    name: 'process_name',
    ph: 'M',
    ts: 0,
    ...where,
    args: { name: `${name} on Nushell ${profile.nuVersion}` },
  };
  return { displayTimeUnit: 'ms', traceEvents: [title, ...slices, ...counters] };
}

/** `name` is the script's. */
export function exportProfile(profile: Profile, format: ProfileFormat, name: string): string {
  if (format === 'json')
    return `${JSON.stringify({ formatVersion: PROFILE_FORMAT_VERSION, ...profile }, null, profile.deep ? 0 : 2)}\n`;
  return `${JSON.stringify((format === 'speedscope' ? toSpeedscope : toTrace)(profile, name))}\n`;
}
