import { formatBytes } from '../../shared/format';
import type { UsageSample } from '../../shared/profile';
import type { TimeRange } from './time-range';

export interface Track {
  name: 'Memory' | 'CPU';
  /** Each reading stands for the time since the one before. */
  readings: (TimeRange & { value: number })[];
  peak: number;
  format: (value: number) => string;
}

/** The kernel counts CPU time in steps of 10 ms, so a shorter stretch would give noise. */
const MIN_CPU_STRETCH_MS = 50;
const MAX_CPU_READINGS = 200;

function cpuReadings(samples: UsageSample[]): Track['readings'] {
  const readings: Track['readings'] = [];
  const stretchMs = Math.max(MIN_CPU_STRETCH_MS, (samples.at(-1)?.atMs ?? 0) / MAX_CPU_READINGS);
  let last = { atMs: 0, cpuMs: 0 };
  for (const { atMs, cpuMs } of samples) {
    if (cpuMs === undefined || atMs - last.atMs < stretchMs) continue;
    readings.push({
      startMs: last.atMs,
      endMs: atMs,
      value: (cpuMs - last.cpuMs) / (atMs - last.atMs),
    });
    last = { atMs, cpuMs };
  }
  return readings;
}

export function usageTracks(samples: UsageSample[]): Track[] {
  const memory = samples.map(({ atMs, memoryBytes }, index) => ({
    startMs: samples[index - 1]?.atMs ?? 0,
    endMs: atMs,
    value: memoryBytes,
  }));
  const tracks: Omit<Track, 'peak'>[] = [
    { name: 'Memory', readings: memory, format: formatBytes },
    {
      name: 'CPU',
      readings: cpuReadings(samples),
      format: (cores) => `${Math.round(cores * 100)}%`,
    },
  ];
  return tracks
    .filter(({ readings }) => readings.length > 0)
    .map((track) => ({
      ...track,
      peak: track.readings.reduce((peak, { value }) => Math.max(peak, value), 0),
    }));
}
