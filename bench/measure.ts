import { execFileSync } from 'node:child_process';
import { officialShell } from '../src/main/shells/installed';
import { DEFAULT_NU_VERSION } from '../src/main/shells/default-version';
import { installationPath } from '../src/main/store/installation';
import { isolatedEnvironment } from '../testing/environment';

export const NU = officialShell(DEFAULT_NU_VERSION)?.executable ?? 'nu';
export const CLI = [process.execPath, installationPath('bin', 'tidepool.js')];

export const BLOCKS = 'sleep 5ms\n\n'.repeat(200);

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** Taking turns spreads the machine's other load over all sides. A first round warms the caches. */
export async function inTurns<Name extends string, Reading>(
  rounds: number,
  sides: Record<Name, () => Reading | Promise<Reading>>,
): Promise<Record<Name, Reading[]>> {
  const names = Object.keys(sides) as Name[];
  const readings = Object.fromEntries(names.map((name) => [name, [] as Reading[]]));
  for (let round = 0; round <= rounds; round++) {
    for (const name of names) {
      const reading = await sides[name]();
      if (round > 0) readings[name].push(reading);
    }
  }
  return readings as Record<Name, Reading[]>;
}

/** Only these: variables such as NODE_EXTRA_CA_CERTS slow Node's start, which would flatter a ratio. */
export function plainEnvironment(home: string): Record<string, string> {
  return { PATH: process.env.PATH ?? '', HOME: home, ...isolatedEnvironment(home) };
}

const STOPWATCH = `
  for descriptor in /proc/$$/fd/*; do
    descriptor=\${descriptor##*/}
    if ((descriptor > 2 && descriptor < 255)); then exec {descriptor}>&-; fi
  done
  start=$EPOCHREALTIME; "$@" || exit; echo; echo "$start $EPOCHREALTIME"`;

/** Bash holds the stopwatch, since Node takes milliseconds to fork, which would pad every baseline. */
export function timeMs(command: string[], home: string): number {
  const output = execFileSync('bash', ['--norc', '-c', STOPWATCH, 'bash', ...command], {
    cwd: home,
    env: plainEnvironment(home),
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  });
  const [start, end] = output.subarray(-60).toString().trim().split(/\s/).slice(-2).map(Number);
  return (end - start) * 1000;
}

interface Comparison {
  ours: number;
  theirs: number;
  unit?: string;
  against: string;
  /** The highest ratio that meets the target, if there is one. */
  atMost?: number;
}

export function report(
  what: string,
  { ours, theirs, unit = 'ms', against, atMost }: Comparison,
): void {
  const amount = (value: number): string => `${value.toFixed(value < 200 ? 1 : 0)} ${unit}`;
  const ratio = ours / theirs;
  const verdict = atMost ? `${ratio <= atMost ? 'meets' : 'MISSES'} ${atMost}×` : '';
  console.log(
    `${what.padEnd(40)}${amount(ours).padStart(10)} ${ratio.toFixed(3).padStart(7)}×  ${verdict.padEnd(13)}${against}: ${amount(theirs)}`,
  );
}
