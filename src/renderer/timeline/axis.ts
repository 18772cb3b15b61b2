export interface Tick {
  ms: number;
  label: string;
}

const MAX_STEPS = 6;
const UNITS = [
  { name: 'min', ms: 60_000 },
  { name: 's', ms: 1000 },
];

/** Round times from `startMs` up to `endMs`, all in one unit. */
export function axisTicks(endMs: number, startMs = 0): Tick[] {
  const lengthMs = endMs - startMs;
  if (lengthMs <= 0) return [];
  const unit = UNITS.find(({ ms }) => lengthMs >= 2 * ms) ?? { name: 'ms', ms: 1 };
  const length = lengthMs / unit.ms;
  const magnitude = 10 ** Math.floor(Math.log10(length / MAX_STEPS));
  const step = magnitude * ([1, 2, 5].find((n) => n * magnitude * MAX_STEPS >= length) ?? 10);
  const first = Math.ceil(startMs / unit.ms / step);
  const last = Math.floor(endMs / unit.ms / step);
  return Array.from({ length: last - first + 1 }, (_, index) => {
    const value = Number(((first + index) * step).toPrecision(12));
    return { ms: value * unit.ms, label: value === 0 ? '0' : `${value} ${unit.name}` };
  });
}
