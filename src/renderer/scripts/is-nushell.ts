import { isMarkdownFile } from '../../shared/documents-ipc';
import type { Tab } from '../tabs/tab';

export const isDocument = (tab: Tab): boolean => tab.kind === 'script' && isMarkdownFile(tab.name);

/** Other text files open in the same kind of tab, with an editor and nothing else. */
export function isNushellScript(tab: Tab): boolean {
  if (tab.kind !== 'script' || isDocument(tab)) return false;
  return tab.path === undefined || /\.nu$/i.test(tab.name) || /^#!.*\bnu\b/.test(tab.text);
}

export const isPlainText = (tab: Tab): boolean => tab.kind === 'script' && !isNushellScript(tab);
