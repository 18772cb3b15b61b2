import { create } from 'zustand';
import { RunTerminal } from './run-terminal';

// A terminal outlives its pane, so that a run goes on while another tab is shown.
const terminals = new Map<string, RunTerminal>();

export function terminalOf(tabId: string): RunTerminal {
  const terminal = terminals.get(tabId) ?? new RunTerminal();
  terminals.set(tabId, terminal);
  return terminal;
}

export function disposeTerminal(tabId: string): void {
  terminals.get(tabId)?.dispose();
  terminals.delete(tabId);
}

/** `request` is a new object for every Find, so that an open search field takes the keyboard again. */
export const useTerminalSearch = create<{ request?: { tabId: string } }>(() => ({}));
