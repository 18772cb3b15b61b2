import { create } from 'zustand';
import { addSourceLinks } from '../language/terminal-links';
import { RunTerminal } from './run-terminal';

// A terminal outlives its pane, so that a run goes on while another tab is shown.
const terminals = new Map<string, RunTerminal>();

export function terminalOf(tabId: string): RunTerminal {
  const existing = terminals.get(tabId);
  if (existing) return existing;
  const terminal = new RunTerminal();
  addSourceLinks(terminal.xterm, tabId);
  terminals.set(tabId, terminal);
  return terminal;
}

export function disposeTerminal(tabId: string): void {
  terminals.get(tabId)?.dispose();
  terminals.delete(tabId);
}

/** `request` is a new object for every Find, so that an open search field takes the keyboard again. */
export const useTerminalSearch = create<{ request?: { tabId: string } }>(() => ({}));

/** For a tab with several terminals, the id of the one that has the focus. */
export const useFocusedTerminals = create<Record<string, string | undefined>>(() => ({}));

export const terminalIdOf = (tabId: string): string =>
  useFocusedTerminals.getState()[tabId] ?? tabId;
