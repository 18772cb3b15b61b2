import { ArrowLeft } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { Value } from '../../shared/value';
import { IconButton } from '../ui/IconButton';
import { cellPath, type PathMember } from './cell-path';
import { ContainerView } from './ContainerView';
import { isContainer } from './grid';
import { ScalarView } from './ScalarView';

interface Level {
  value: Value;
  path: PathMember[];
}

/** A value, and the cells that were opened in it, one inside the other. */
export function ValueExplorer({ value }: { value: Value }): ReactNode {
  const [opened, setOpened] = useState<Level[]>();
  const levels = [{ value, path: [] }, ...(opened ?? [])];
  const goBack = (): void => setOpened(opened?.slice(0, -1));

  function onKeyDown(event: KeyboardEvent): void {
    const { key, target, currentTarget } = event;
    // Events of a menu arrive here through its portal.
    if (target instanceof HTMLInputElement || !currentTarget.contains(target as Node)) return;
    if (key === 'Backspace' || key === 'Escape') goBack();
  }

  // The outer levels stay mounted, and so keep their order, filter and place.
  return (
    <div className="pane-body">
      {levels.map(({ value, path }, depth) => {
        const isShown = depth === levels.length - 1;
        const focused = isShown && opened !== undefined;
        return (
          <div key={depth} className="value-level" inert={!isShown} onKeyDown={onKeyDown}>
            {depth > 0 && (
              <div className="value-bar">
                <IconButton icon={ArrowLeft} label="Back (Backspace)" onClick={goBack} />
                <code className="truncate">{cellPath(path)}</code>
              </div>
            )}
            {isContainer(value) ? (
              <ContainerView
                container={value}
                path={path}
                focused={focused}
                onOpen={(value, path) => setOpened([...(opened ?? []), { value, path }])}
              />
            ) : (
              <ScalarView value={value} focused={focused} />
            )}
          </div>
        );
      })}
    </div>
  );
}
