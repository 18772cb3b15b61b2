import { flushSync } from 'react-dom';
import { useEditor } from '../editor/store';
import { type OutputView, showOutput } from '../output/store';
import { activeTab } from '../tabs/store';
import type { Tab } from '../tabs/tab';
import { terminalIdOf, terminalOf, useTerminalSearch } from '../terminal/store';
import { focusPane } from '../ui/focus-pane';
import { showSideView, type SideViewId } from './store';

// Commands whose meaning depends on where the keyboard is.

export function edit(action: 'undo' | 'redo' | 'selectAll'): void {
  const { editor } = useEditor.getState();
  const tab = activeTab();
  if (editor?.hasTextFocus()) {
    editor.trigger('menu', action === 'selectAll' ? 'editor.action.selectAll' : action, null);
  } else if (tab && document.activeElement?.closest('.xterm')) {
    if (action === 'selectAll') terminalOf(terminalIdOf(tab.id)).xterm.selectAll();
  } else {
    // Deprecated, but nothing else reaches the undo history of a plain text field.
    document.execCommand(action);
  }
}

export function find(tab: Tab): void {
  const { editor } = useEditor.getState();
  const chartSearch = document.activeElement
    ?.closest('.pane')
    ?.querySelector<HTMLElement>('.chart-search');
  const isInOutput = !!document.activeElement?.closest('.pane:has(.xterm)');
  const listSearch = document.querySelector<HTMLElement>('.work-area [data-finds]');
  if (chartSearch) {
    chartSearch.focus();
  } else if (editor && !isInOutput) {
    editor.trigger('menu', 'actions.find', null);
  } else if (listSearch && !isInOutput) {
    listSearch.focus();
  } else {
    const tabId = terminalIdOf(tab.id);
    showOutput(tabId, 'terminal');
    useTerminalSearch.setState({ request: { tabId } });
  }
}

/** The way out of the editor and the terminal, which both keep the Tab key for themselves. */
export function focusNextPane(): void {
  const panes = [...document.querySelectorAll<HTMLElement>('.pane, .top-bar, .tour')];
  const current = panes.findLastIndex((pane) => pane.contains(document.activeElement));
  focusPane(panes[(current + 1) % panes.length]);
}

export function enterSideView(view: SideViewId): void {
  flushSync(() => showSideView(view));
  focusPane(document.querySelector<HTMLElement>('.side-bar .pane'));
}

export function enterOutput({ id }: Tab, view: OutputView): void {
  flushSync(() => showOutput(id, view));
  focusPane(document.querySelector<HTMLElement>('.pane:has(> header > [aria-label="Output"])'));
}

export function focusTimeline(): void {
  focusPane(document.querySelector<HTMLElement>('.pane[aria-label="Timeline"]'));
}
