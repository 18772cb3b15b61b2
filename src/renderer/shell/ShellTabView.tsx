import './shell.css';
import type { ReactNode } from 'react';
import { OutputPane } from '../output/OutputPane';
import type { ShellTab } from '../tabs/tab';

export function ShellTabView({ tab }: { tab: ShellTab }): ReactNode {
  return (
    <div className="shell-tab">
      <OutputPane tabId={tab.id} />
      <p className="muted truncate">
        End a pipeline with <code className="inline-code">| embed-add</code> to keep it, with its
        output, in a script.
      </p>
    </div>
  );
}
