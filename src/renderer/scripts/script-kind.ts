import { FileCode } from 'lucide-react';
import { splitWords } from '../runs/words';
import type { ScriptTab, TabKind } from '../tabs/tab';
import { useDiskConflicts } from './disk-changes';
import { saveScript } from './script-files';
import { ScriptTabView } from './ScriptTabView';

export const scriptKind: TabKind<ScriptTab> = {
  icon: FileCode,
  View: ScriptTabView,
  title: ({ name }) => name,
  plan: ({ name, path, text, args, modules }) => ({
    request: {
      target: {
        kind: 'script',
        ...(path ? { path } : { name }),
        text,
        args: splitWords(args),
        modules,
      },
      profile: true,
    },
  }),
  isUnsaved: ({ id, text, savedText }) =>
    text !== savedText || useDiskConflicts.getState()[id] !== undefined,
  save: saveScript,
};
