import { create } from 'zustand';
import type {
  ServedScript,
  ServerState,
  SourceFile,
  TextPosition,
} from '../../shared/language-ipc';
import { projectOf } from '../project/current';
import type { ScriptTab } from '../tabs/tab';

/** By the id of the tab. */
export const useServerStates = create<Record<string, ServerState | undefined>>(() => ({}));

/** A place in an import or a module, shown below the script that led there. */
export interface Visit {
  tabId: string;
  file: SourceFile;
  position: TextPosition;
}

export const useVisit = create<{ visit?: Visit }>(() => ({}));

export function servedScript({ text, name, path, modules, nuVersion }: ScriptTab): ServedScript {
  return { text, name, path, modules, nuVersion, project: projectOf({ path }) };
}
