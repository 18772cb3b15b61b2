import type { Tab } from '../tabs/tab';

/** Other text files open in the same kind of tab, with an editor and nothing else. */
export function isNushellScript(tab: Tab): boolean {
  if (tab.kind !== 'script') return false;
  return tab.path === undefined || /\.nu$/i.test(tab.name) || /^#!.*\bnu\b/.test(tab.text);
}

export const isPlainText = (tab: Tab): boolean => tab.kind === 'script' && !isNushellScript(tab);
