import { FileCode } from 'lucide-react';
import { scriptRequest } from '../run-options/run-script';
import type { ScriptTab, TabKind } from '../tabs/tab';
import { useDiskConflicts } from './disk-changes';
import { isNushellScript } from './is-nushell';
import { saveScript } from './script-files';
import { ScriptTabView } from './ScriptTabView';

export const scriptKind: TabKind<ScriptTab> = {
  icon: FileCode,
  View: ScriptTabView,
  title: ({ name }) => name,
  plan: (tab) => ({ request: scriptRequest(tab) }),
  canRun: isNushellScript,
  isUnsaved: ({ id, text, savedText }) =>
    text !== savedText || useDiskConflicts.getState()[id] !== undefined,
  save: saveScript,
};
