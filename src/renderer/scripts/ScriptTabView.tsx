import './scripts.css';
import type { ReactNode } from 'react';
import { HeaderRequest } from '../access/HeaderRequest';
import { executeCommand } from '../commands/registry';
import { ProfiledSource } from '../deep/ProfiledSource';
import { ScriptEditor } from '../editor/ScriptEditor';
import { ProjectBadge } from '../project/ProjectBadge';
import { RerunNotice } from '../run-options/RerunNotice';
import { RunOptionsMenu } from '../run-options/RunOptionsMenu';
import { HeaderProgress, HeaderTools } from '../script-header/HeaderTools';
import { updateTab } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';
import { OutputPane } from '../output/OutputPane';
import { WithTimeline } from '../timeline/WithTimeline';
import { Pane } from '../ui/Pane';
import { Split } from '../ui/Split';
import { DiskConflict } from './DiskConflict';
import { isPlainText } from './is-nushell';

export function ScriptTabView({ tab }: { tab: ScriptTab }): ReactNode {
  const editor = <ScriptEditor tab={tab} />;
  if (isPlainText(tab)) {
    return (
      <Pane title="Editor">
        <DiskConflict tab={tab} />
        {editor}
      </Pane>
    );
  }
  const argumentsField = (
    <input
      className="field script-arguments"
      aria-label="Arguments for main"
      placeholder="Arguments for main"
      value={tab.args}
      onChange={({ target }) => updateTab<ScriptTab>(tab.id, { args: target.value })}
      onKeyDown={({ key }) => key === 'Enter' && executeCommand('run.start')}
    />
  );
  return (
    <WithTimeline tabId={tab.id}>
      <Split id="script" orientation="horizontal" secondSize="42%">
        <Pane
          title="Editor"
          tools={
            <>
              <ProjectBadge tab={tab} />
              <HeaderTools />
              {argumentsField}
              <RunOptionsMenu tab={tab} />
            </>
          }
        >
          <HeaderProgress />
          <DiskConflict tab={tab} />
          <HeaderRequest tab={tab} />
          <RerunNotice tab={tab} />
          <ProfiledSource tabId={tab.id} text={tab.text}>
            {editor}
          </ProfiledSource>
        </Pane>
        <OutputPane tabId={tab.id} />
      </Split>
    </WithTimeline>
  );
}
