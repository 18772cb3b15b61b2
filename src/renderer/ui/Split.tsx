import type { ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { splitStorage } from './split-store';

interface Props {
  /** Splits with the same id share their remembered position. */
  id: string;
  orientation: 'horizontal' | 'vertical';
  /** In `%`, or in `px` for a pane that keeps its size when the window's changes. */
  secondSize: string;
  children: [ReactNode, ReactNode];
}

export function Split({ id, orientation, secondSize, children }: Props): ReactNode {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id,
    storage: splitStorage,
    onlySaveAfterUserInteractions: true,
  });
  const minSize = orientation === 'horizontal' ? 220 : 90;
  return (
    <Group
      orientation={orientation}
      defaultLayout={defaultLayout}
      onLayoutChanged={onLayoutChanged}
    >
      <Panel id={`${id}-first`} minSize={minSize}>
        {children[0]}
      </Panel>
      <Separator className="splitter" aria-label="Resize panes" />
      <Panel
        id={`${id}-second`}
        minSize={minSize}
        defaultSize={secondSize}
        groupResizeBehavior={secondSize.endsWith('px') ? 'preserve-pixel-size' : undefined}
      >
        {children[1]}
      </Panel>
    </Group>
  );
}
