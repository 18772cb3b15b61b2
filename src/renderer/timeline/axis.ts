export interface Tick {
  ms: number;
  label: string;
}

const MAX_STEPS = 6;
const UNITS = [
  { name: 'min', ms: 60_000 },
  { name: 's', ms: 1000 },
];

/** Round times from zero up to `totalMs`, all in one unit. */
export function axisTicks(totalMs: number): Tick[] {
  if (totalMs <= 0) return [];
  const unit = UNITS.find(({ ms }) => totalMs >= 2 * ms) ?? { name: 'ms', ms: 1 };
  const total = totalMs / unit.ms;
  const magnitude = 10 ** Math.floor(Math.log10(total / MAX_STEPS));
  const step = magnitude * ([1, 2, 5].find((n) => n * magnitude * MAX_STEPS >= total) ?? 10);
  return Array.from({ length: Math.floor(total / step) + 1 }, (_, index) => {
    const value = Number((index * step).toPrecision(6));
    return { ms: value * unit.ms, label: index === 0 ? '0' : `${value} ${unit.name}` };
  });
}
