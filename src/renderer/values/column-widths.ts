import type { Column, Grid } from './grid';
import { cellText } from './value-text';

/** Of the code font at 12px. */
const CHARACTER_PX = 7.4;
const PADDING_PX = 18;
const MAX_CHARACTERS = 36;
const SAMPLED_ROWS = 100;

const toPixels = (characters: number): number =>
  Math.ceil(Math.min(characters, MAX_CHARACTERS) * CHARACTER_PX) + PADDING_PX;

/** Wide scripts and emoji take about two cells. */
const cellsOf = (text: string): number =>
  text.length + (text.match(/[\u2e80-\ud7ff\uff00-\uff60]/g)?.length ?? 0);

/** Widths in pixels. Rows are sampled evenly, the last among them, since values often grow. */
export function measureGrid({ columns, rows }: Grid): { rowHeader: number; columns: number[] } {
  const step = Math.ceil(rows.length / SAMPLED_ROWS);
  const sample = rows.filter((_, index) => (rows.length - 1 - index) % step === 0);
  const widthOf = ({ name, type, member }: Column): number => {
    const lengths = sample.map(({ cells }) => {
      const value = cells.get(member);
      if (!value) return 0;
      // Room for the arrow of a nested cell, and for the type in a mixed column.
      const extra =
        ('items' in value || 'fields' in value ? 2 : 0) +
        (type === 'any' ? value.type.length + 1 : 0);
      return cellsOf(cellText(value)) + extra;
    });
    return toPixels(Math.max(cellsOf(name) + 2, type.length, ...lengths));
  };
  return {
    rowHeader: toPixels(
      Math.min(20, Math.max(1, ...sample.map(({ member }) => cellsOf(String(member))))),
    ),
    columns: columns.map(widthOf),
  };
}
