import { scaleLinear } from 'd3-scale';
import type { Column, Row } from './grid';
import { magnitudeOf } from './magnitude';
import { sizeText } from './value-text';

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 6 });
const LABEL_LENGTHS = { least: 6, most: 12 };
const TIME_UNITS: [string, number][] = [
  ['day', 864e11],
  ['hr', 36e11],
  ['min', 6e10],
  ['sec', 1e9],
  ['ms', 1e6],
  ['µs', 1e3],
];

/** Only columns of one unit can share an axis. */
export const unitOf = ({ type }: Column): string =>
  type === 'filesize' || type === 'duration' ? type : 'number';

/** A cell that is missing, null or not finite is a gap. */
export function amountsOf(rows: Row[], { member }: Column): (number | undefined)[] {
  return rows.map(({ cells }) => {
    const value = cells.get(member);
    const amount = Number(value && magnitudeOf(value));
    return Number.isFinite(amount) ? amount : undefined;
  });
}

export interface Axis {
  domain: [number, number];
  ticks: { amount: number; label: string }[];
}

/** Round ticks in the unit that suits the amounts. A bar's length means nothing unless it starts at zero. */
export function axisFor(
  amounts: number[],
  unit: string,
  fromZero: boolean,
  tickCount: number,
): Axis {
  let low = amounts.reduce((a, b) => Math.min(a, b), fromZero ? 0 : (amounts[0] ?? 0));
  let high = amounts.reduce((a, b) => Math.max(a, b), fromZero ? 0 : (amounts[0] ?? 0));
  if (low === high) [low, high] = [Math.min(0, low), Math.max(0, high) || Number(low === 0)];
  const largest = Math.max(-low, high);
  const [suffix, size] =
    unit === 'duration' ? (TIME_UNITS.find(([, size]) => size <= largest) ?? ['ns', 1]) : ['', 1];
  const scale = scaleLinear([low / size, high / size], [0, 1]).nice(tickCount);
  const [start = 0, end = 1] = scale.domain();
  return {
    domain: [start * size, end * size],
    ticks: scale.ticks(tickCount).map((tick) => ({
      amount: tick * size,
      label: unit === 'filesize' ? sizeText(tick) : compact.format(tick) + suffix,
    })),
  };
}

/** Every row is labelled if a few characters fit under it; else every 2nd, 5th, 10th and so on. */
export function spaceLabels(
  longest: number,
  charactersPerRow: number,
): { labelLength: number; labelEvery: number } {
  const room = Math.floor(charactersPerRow);
  if (room >= LABEL_LENGTHS.least) return { labelLength: room, labelEvery: 1 };
  const labelLength = Math.min(longest, LABEL_LENGTHS.most);
  const needed = Math.max(1, (labelLength + 2) / charactersPerRow);
  const power = 10 ** Math.floor(Math.log10(needed));
  const factor = [1, 2, 5].find((factor) => factor * power >= needed) ?? 10;
  return { labelLength, labelEvery: factor * power };
}
