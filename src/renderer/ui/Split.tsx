import { type ReactNode, useEffect, useRef } from 'react';
import { Group, Panel, Separator, useDefaultLayout, usePanelRef } from 'react-resizable-panels';
import { ErrorBoundary } from './ErrorBoundary';
import { splitStorage } from './split-store';

interface Props {
  /** Splits with the same id share their remembered position. */
  id: string;
  orientation: 'horizontal' | 'vertical';
  /** In `%`, or in `px` for a pane that keeps its size when the window's changes. */
  secondSize: string;
  /** While given, the second pane opens out to this share, in percent, if it had less. */
  roomyPercent?: number;
  children: [ReactNode, ReactNode];
}

export function Split({ id, orientation, secondSize, roomyPercent, children }: Props): ReactNode {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id,
    storage: splitStorage,
    onlySaveAfterUserInteractions: true,
  });
  const second = usePanelRef();
  const usualPx = useRef<number>(undefined);
  useEffect(() => {
    // The group has not measured its panels until it has been laid out.
    const frame = requestAnimationFrame(() => {
      const panel = second.current;
      if (!panel) return;
      if (roomyPercent === undefined) {
        if (usualPx.current !== undefined) panel.resize(usualPx.current);
        usualPx.current = undefined;
      } else if (panel.getSize().asPercentage < roomyPercent) {
        usualPx.current ??= panel.getSize().inPixels;
        panel.resize(`${roomyPercent}%`);
      }
    });
    return () => cancelAnimationFrame(frame);
  }, [second, roomyPercent]);
  const minSize = orientation === 'horizontal' ? 220 : 90;
  return (
    <Group
      orientation={orientation}
      defaultLayout={defaultLayout}
      onLayoutChanged={onLayoutChanged}
    >
      <Panel id={`${id}-first`} minSize={minSize}>
        <ErrorBoundary name="This pane">{children[0]}</ErrorBoundary>
      </Panel>
      <Separator className="splitter" aria-label="Resize panes" />
      <Panel
        id={`${id}-second`}
        panelRef={second}
        minSize={minSize}
        defaultSize={secondSize}
        groupResizeBehavior={secondSize.endsWith('px') ? 'preserve-pixel-size' : undefined}
      >
        <ErrorBoundary name="This pane">{children[1]}</ErrorBoundary>
      </Panel>
    </Group>
  );
}
