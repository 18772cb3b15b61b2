import { FolderSync, Play } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import type { CommandInfo, ModulePage } from '../../shared/module-page';
import { call } from '../bridge';
import { CommandButton } from '../commands/CommandButton';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import type { ModuleTab } from '../tabs/tab';
import { ArgumentForm } from './ArgumentForm';
import { changeForm, formOf } from './form-actions';
import { SaveRun } from './SaveRun';

export function CommandForm({
  tab,
  page,
  command,
}: {
  tab: ModuleTab;
  page: ModulePage;
  command: CommandInfo;
}): ReactNode {
  const { id: pageId } = tab;
  const { name } = command;
  const values = formOf(tab, name);
  const running = useRuns((runs) => isActive(runs[pageId]));
  // `command` is a new object on a reloaded page, so the form is checked again.
  const check = useCallback(
    () => call('modules.checkForm', { pageId, command: command.name, values }),
    [pageId, command, values],
  );
  const complete = useCallback(
    (field: string) => call('modules.completions', { pageId, command: name, field }),
    [pageId, name],
  );

  return (
    <ArgumentForm
      tabId={pageId}
      command={command}
      revision={page.commit}
      values={values}
      onChange={(changes) => changeForm(tab, name, changes)}
      check={check}
      complete={complete}
      buttons={(isReady) => (
        <>
          <CommandButton command="run.start" icon={Play} className="primary" disabled={running} />
          <CommandButton command="run.onFolder" icon={FolderSync} disabled={running} />
          <SaveRun pageId={pageId} command={name} values={values} ready={isReady} />
        </>
      )}
    />
  );
}
