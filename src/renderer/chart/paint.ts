import { formatDuration } from '../../shared/format';
import { token } from '../theme/theme';
import { axisTicks } from '../timeline/axis';
import { type Bar, firstEndingAfter, type Rows } from './bars';
import { lengthOf, type TimeRange } from './time-range';
import type { Track } from './usage';

export const AXIS_PX = 18;
export const ROW_PX = 19;
const MIN_LABEL_PX = 24;
/** Of the chart's font, whose letters are all this wide. Measuring each label would cost more than drawing it. */
const LETTER_PX = 6.8;

export interface Surface {
  context: CanvasRenderingContext2D;
  width: number;
  height: number;
}

const COLOUR_TOKENS = {
  phase: 'text-muted',
  ok: 'accent',
  running: 'accent',
  skipped: 'text-muted',
  failed: 'danger',
  stopped: 'warning',
  'built-in': 'ansi-blue',
  custom: 'ansi-magenta',
  external: 'ansi-yellow',
  stream: 'ansi-grey',
  Memory: 'ansi-green',
  CPU: 'ansi-yellow',
  text: 'text',
  muted: 'text-muted',
  onBlock: 'on-accent',
  border: 'border',
  surface: 'surface',
};

export type Colours = Record<keyof typeof COLOUR_TOKENS, string>;

export function readColours(): Colours {
  return Object.fromEntries(
    Object.entries(COLOUR_TOKENS).map(([use, name]) => [use, token(name)]),
  ) as Colours;
}

function colourOf(bar: Bar, colours: Colours): string {
  return colours[
    bar.kind === 'phase' ? 'phase' : bar.kind === 'block' ? bar.span.status : bar.call.kind
  ];
}

function labelOf(bar: Bar, width: number): string {
  const room = Math.floor((width - 8) / LETTER_PX);
  const mark = bar.kind === 'block' && { failed: '× ', stopped: '■ ' }[bar.span.status as string];
  const name = (mark || '') + bar.name;
  const full = `${name}  ${formatDuration(bar.endMs - bar.startMs)}`;
  if (full.length <= room) return full;
  return name.length <= room ? name : `${name.slice(0, room - 1)}…`;
}

/** Draws a chart's parts over one stretch of time. */
export class Painter {
  private readonly pxPerMs: number;

  constructor(
    private readonly surface: Surface,
    private readonly range: TimeRange,
    private readonly colours: Colours,
  ) {
    this.pxPerMs = surface.width / lengthOf(range);
    surface.context.textBaseline = 'middle';
  }

  private x(ms: number): number {
    return (ms - this.range.startMs) * this.pxPerMs;
  }

  /** Its left edge and width, cut to the canvas: at a deep zoom a bar is too long for floats. */
  private extent({ startMs, endMs }: TimeRange): [number, number] {
    const left = Math.max(-2, this.x(startMs));
    return [left, Math.max(1, Math.min(this.surface.width + 2, this.x(endMs)) - left)];
  }

  /** Visits about one bar a pixel, so that a frame costs the same however many there are. */
  private eachVisible(row: Bar[], visit: (bar: Bar, left: number, width: number) => void): void {
    let index = firstEndingAfter(row, this.range.startMs);
    for (let bar = row[index]; bar && bar.startMs < this.range.endMs; bar = row[index]) {
      const [left, width] = this.extent(bar);
      visit(bar, left, width);
      const coveredMs = this.range.startMs + (left + width) / this.pxPerMs;
      index = width > 1 ? index + 1 : firstEndingAfter(row, coveredMs, index + 1);
    }
  }

  /** Bars too narrow to tell apart are filled as one stretch. */
  private fillRow(row: Bar[], top: number, height: number, alphaOf: (bar: Bar) => number): void {
    const { context } = this.surface;
    let stretch: { bar: Bar; left: number; right: number } | undefined;
    const fill = (bar: Bar, left: number, width: number): void => {
      context.fillStyle = colourOf(bar, this.colours);
      context.globalAlpha = alphaOf(bar);
      context.fillRect(left, top, width, height);
    };
    const endStretch = (): void => {
      if (stretch) fill(stretch.bar, stretch.left, stretch.right - stretch.left);
      stretch = undefined;
    };
    this.eachVisible(row, (bar, left, width) => {
      if (width > 3 || (stretch && left > stretch.right + 1)) endStretch();
      if (width > 3) fill(bar, left, width - 1);
      else (stretch ??= { bar, left, right: left }).right = left + width;
    });
    endStretch();
    context.globalAlpha = 1;
  }

  axis(): void {
    const { context, width, height } = this.surface;
    context.font = `10.5px ${token('font-ui')}`;
    context.fillStyle = this.colours.surface;
    context.fillRect(0, 0, width, AXIS_PX);
    for (const { ms, label } of axisTicks(this.range.endMs, this.range.startMs)) {
      const x = Math.round(this.x(ms));
      context.fillStyle = this.colours.border;
      context.fillRect(x, 3, 1, AXIS_PX - 3);
      // The grid goes behind the bars, which are already there.
      context.globalCompositeOperation = 'destination-over';
      context.fillRect(x, AXIS_PX, 1, height);
      context.globalCompositeOperation = 'source-over';
      context.fillStyle = this.colours.muted;
      if (x + 4 + context.measureText(label).width <= width)
        context.fillText(label, x + 4, AXIS_PX / 2);
    }
  }

  rows(rows: Rows, scrollPx: number, emphasis: 'plain' | 'faint' | 'strong'): void {
    const { context, height } = this.surface;
    const isSolid = (bar: Bar): boolean =>
      emphasis === 'strong' || (emphasis === 'plain' && bar.kind === 'block');
    const tint = emphasis === 'faint' ? 0.12 : 0.32;
    context.font = `11px ${token('font-code')}`;
    for (const [index, row] of rows.entries()) {
      const top = AXIS_PX + index * ROW_PX - scrollPx;
      if (top + ROW_PX < AXIS_PX || top > height) continue;
      this.fillRow(row, top, ROW_PX - 1, (bar) => (isSolid(bar) ? 1 : tint));
      this.eachVisible(row, (bar, left, width) => {
        if (width < MIN_LABEL_PX) return;
        context.fillStyle =
          this.colours[isSolid(bar) ? 'onBlock' : emphasis === 'faint' ? 'muted' : 'text'];
        context.fillText(labelOf(bar, width), Math.max(0, left) + 4, top + ROW_PX / 2);
      });
    }
  }

  outline(bar: Bar, scrollPx: number): void {
    const { context } = this.surface;
    const [left, width] = this.extent(bar);
    context.strokeStyle = this.colours.text;
    context.lineWidth = 1.5;
    context.strokeRect(
      left,
      AXIS_PX + bar.row * ROW_PX - scrollPx + 0.75,
      Math.max(1, width - 1),
      ROW_PX - 2.5,
    );
  }

  /** Every row, squeezed into the surface's height. */
  overview(rows: Rows, alpha: number): void {
    const rowPx = Math.min(5, this.surface.height / rows.length);
    rows.forEach((row, index) => this.fillRow(row, index * rowPx, rowPx, () => alpha));
  }

  track({ name, readings, peak }: Track): void {
    const { context, height } = this.surface;
    // A run that idles should look idle, so the CPU's scale is at least one core.
    const top = Math.max(peak, 1);
    context.fillStyle = this.colours[name];
    context.globalAlpha = 0.3;
    context.beginPath();
    for (const reading of readings) {
      if (reading.endMs < this.range.startMs || reading.startMs > this.range.endMs) continue;
      const [left, width] = this.extent(reading);
      const filled = Math.max(1, ((height - 2) * reading.value) / top);
      context.rect(left, height - filled, width, filled);
    }
    context.fill();
    context.globalAlpha = 1;
  }
}
