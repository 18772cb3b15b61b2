import { useVirtualizer } from '@tanstack/react-virtual';
import { TriangleAlert } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId, useRef } from 'react';
import type { Change } from '../../shared/changes';
import { formatBytes } from '../../shared/format';

// As --row-height.
const ROW_PX = 26;
const TONES = { added: 'tone-success', changed: 'tone-warning', deleted: 'tone-danger' };

interface Props {
  changes: Change[];
  shown?: Change;
  leftOut: ReadonlySet<string>;
  onShow: (path: string) => void;
  onToggle: (path: string) => void;
}

export function ChangeList({ changes, shown, leftOut, onShow, onToggle }: Props): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const shownIndex = changes.findIndex((change) => change === shown);
  // eslint-disable-next-line react-hooks/incompatible-library -- React Compiler is not in use.
  const rows = useVirtualizer({
    count: changes.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    overscan: 8,
  });

  function onKeyDown(event: KeyboardEvent): void {
    const index = { ArrowUp: shownIndex - 1, ArrowDown: shownIndex + 1 }[event.key];
    const next = changes[index ?? -1];
    if (event.key === ' ' && shown) onToggle(shown.path);
    else if (next && index !== undefined) {
      onShow(next.path);
      rows.scrollToIndex(index);
    } else return;
    event.preventDefault();
  }

  return (
    <div
      ref={scroller}
      className="change-list"
      role="listbox"
      aria-label="Changed files"
      aria-activedescendant={`${id}-${shownIndex}`}
      tabIndex={0}
      data-focus-first
      onKeyDown={onKeyDown}
    >
      <div style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const { path, kind, type, sizeBytes, warning } = changes[index] as Change;
          return (
            <div
              key={path}
              id={`${id}-${index}`}
              className="list-row"
              role="option"
              aria-selected={index === shownIndex}
              aria-checked={!leftOut.has(path)}
              data-selected={index === shownIndex}
              title={warning ?? path}
              style={{ top: start }}
              onClick={() => onShow(path)}
            >
              {/* For the pointer alone: an option may hold no control, and Space does the same. */}
              <span
                className="check"
                title={`Include ${path} (Space)`}
                onClick={() => onToggle(path)}
              >
                <input type="checkbox" inert readOnly checked={!leftOut.has(path)} />
              </span>
              <small className={TONES[kind]}>{kind}</small>
              <code className="truncate">{path}</code>
              {warning && <TriangleAlert className="tone-warning" aria-label={warning} />}
              <small className="muted push-right">
                {type === 'file' ? formatBytes(sizeBytes) : type}
              </small>
            </div>
          );
        })}
      </div>
    </div>
  );
}
