import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown, ChevronRight, Play } from 'lucide-react';
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useId,
  useRef,
} from 'react';
import { formatDuration } from '../../shared/format';
import type { TestsTab } from '../../shared/session';
import { attempt } from '../notifications/store';
import { openInProject } from '../project/open-in-project';
import { IconButton } from '../ui/IconButton';
import { takeIdleFocus } from '../ui/idle-focus';
import { MarkIcon } from './MarkIcon';
import type { Row } from './rows';
import { markOf, resultsOf, type TestsState } from './state';
import { runTests, updateTests } from './store';

// As --row-height.
const ROW_PX = 26;

interface Props {
  tab: TestsTab;
  state: TestsState;
  rows: Row[];
}

export function TestTree({ tab, state, rows }: Props): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { collapsed, versions } = state;
  const columns = versions.length > 1 ? versions : [];
  const at = rows.findIndex(({ key }) => key === state.selected);
  const headerPx = columns.length > 0 ? ROW_PX : 0;
  // eslint-disable-next-line react-hooks/incompatible-library -- React Compiler is not in use.
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    paddingStart: headerPx,
    scrollPaddingStart: headerPx,
    overscan: 12,
  });
  useEffect(() => takeIdleFocus(scroller.current), []);

  const run = ({ tests }: Row): void =>
    attempt(
      runTests(
        tab,
        tests.map((test) => test.id),
      ),
    );
  const open = (row: Row): void => {
    const failure = row.test && resultsOf(state, row.tests).find((one) => one.failure)?.failure;
    openInProject(tab.project, failure ?? row.test ?? row);
  };
  function fold({ file }: Row, isFolded: boolean): void {
    const others = collapsed.filter((one) => one !== file);
    updateTests(tab.id, { collapsed: isFolded ? [...others, file] : others, selected: file });
  }
  function select(index: number): void {
    if (!rows[index]) return;
    updateTests(tab.id, { selected: rows[index].key });
    list.scrollToIndex(index);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[at];
    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => select(at + 1),
      ArrowUp: () => select(at - 1),
      Home: () => select(0),
      End: () => select(rows.length - 1),
      ...(row && {
        ArrowLeft: () =>
          row.test ? select(rows.findIndex(({ key }) => key === row.file)) : fold(row, true),
        ArrowRight: () => !row.test && fold(row, false),
        Enter: () => open(row),
        ' ': () => run(row),
      }),
    };
    const action = event.ctrlKey || event.metaKey ? undefined : actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  return (
    <div
      ref={scroller}
      className="test-tree"
      role="tree"
      aria-label="Tests by file"
      aria-activedescendant={at < 0 ? undefined : `${id}-${at}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: list.getTotalSize(), '--columns': columns.length } as CSSProperties}>
        {columns.length > 0 && (
          <div className="test-columns" aria-hidden>
            {columns.map((version) => (
              <small key={version}>{version}</small>
            ))}
          </div>
        )}
        {list.getVirtualItems().map(({ index, start }) => {
          const row = rows[index] as Row;
          const { key, file, test, tests } = row;
          const name = test?.name ?? file;
          const isOpen = !collapsed.includes(file);
          const ran = resultsOf(state, tests).filter(({ status }) => status !== 'skipped');
          const Chevron = isOpen ? ChevronDown : ChevronRight;
          return (
            <div
              key={key}
              id={`${id}-${index}`}
              className="list-row"
              role="treeitem"
              aria-level={test ? 2 : 1}
              aria-expanded={test ? undefined : isOpen}
              aria-selected={index === at}
              data-selected={index === at}
              style={{ top: start }}
              onClick={() => (test ? select(index) : fold(row, isOpen))}
              onDoubleClick={() => test && open(row)}
            >
              {!test && <Chevron />}
              <MarkIcon mark={markOf(state, tests)} />
              <span className="truncate" title={name}>
                {name}
              </span>
              <IconButton
                icon={Play}
                label={`Run ${name}`}
                className="push-right"
                tabIndex={-1}
                disabled={state.isActive}
                onDoubleClick={(event) => event.stopPropagation()}
                onClick={(event) => {
                  event.stopPropagation();
                  select(index);
                  run(row);
                }}
              />
              {/* A sum over versions says little, and the name needs the room. */}
              {columns.length === 0 && ran.length > 0 && (
                <small className="test-time muted">
                  {formatDuration(ran.reduce((sum, one) => sum + one.durationMs, 0))}
                </small>
              )}
              {columns.map((version) => (
                <span key={version} className="test-cell">
                  <MarkIcon mark={markOf(state, tests, [version])} nuVersion={version} />
                </span>
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
