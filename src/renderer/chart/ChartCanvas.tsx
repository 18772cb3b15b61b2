import {
  type ComponentProps,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { followColorScheme } from '../theme/theme';
import { type Colours, Painter, readColours } from './paint';
import type { TimeRange } from './time-range';

interface Props extends ComponentProps<'canvas'> {
  range: TimeRange;
  /** Called again whenever it changes, so it must be memoised. */
  paint: (painter: Painter) => void;
}

/** A canvas that stays sharp at its size and in the window's colours. */
export function ChartCanvas({ range, paint, ...rest }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [size, setSize] = useState<{ width: number; height: number }>();
  const [colours, setColours] = useState<Colours>();

  useEffect(() => followColorScheme(() => setColours(readColours())), []);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setSize(entry?.contentRect));
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !size || !colours) return;
    const { width, height } = size;
    context.resetTransform();
    context.scale(devicePixelRatio, devicePixelRatio);
    context.clearRect(0, 0, width + 1, height + 1);
    paint(new Painter({ context, width, height }, range, colours));
  }, [paint, range, size, colours]);

  return (
    <canvas
      ref={canvas}
      width={Math.round((size?.width ?? 0) * devicePixelRatio)}
      height={Math.round((size?.height ?? 0) * devicePixelRatio)}
      {...rest}
    />
  );
}
