import type { ComponentType } from 'react';
import { activeTab } from '../tabs/store';
import type { Tab } from '../tabs/tab';
import type { CommandHandler } from './registry';

/** What a feature hands to the workbench. */
export interface Feature<Commands> {
  commands: Record<keyof Commands, CommandHandler>;
  /** Called once, before the session is restored. */
  connect?(): void;
  /** Those on which it depends whether its commands are enabled. */
  stores?: { subscribe(listener: () => void): unknown }[];
  /** Its dialogs. */
  Overlay?: ComponentType;
}

/** A command on the active tab, enabled while there is one that it `applies` to. */
export function onTab<T extends Tab>(
  run: (tab: T) => unknown,
  applies: (tab: Tab) => boolean = () => true,
): CommandHandler {
  return {
    enabled() {
      const tab = activeTab();
      return tab !== undefined && applies(tab);
    },
    run: () => run(activeTab() as T),
  };
}
