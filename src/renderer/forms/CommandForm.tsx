import './forms.css';
import { Play } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useCallback } from 'react';
import { fieldEntries, fieldName, INPUT_FIELD } from '../../shared/command-form';
import type { CommandInfo, ModulePage } from '../../shared/module-page';
import { call } from '../bridge';
import { CommandButton } from '../commands/CommandButton';
import { executeCommand } from '../commands/registry';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import type { ModuleTab } from '../tabs/tab';
import { ErrorMessage } from '../ui/ErrorMessage';
import { useAnswer } from '../ui/use-answer';
import { EquivalentLines } from './EquivalentLines';
import { changeForm, formOf } from './form-actions';
import { InputField } from './InputField';
import { ParameterField } from './ParameterField';
import { SaveRun } from './SaveRun';
import { useRefusedForm } from './store';

/** Long enough that a half-typed value is not called a mistake at every key. */
const CHECK_DELAY_MS = 120;

function runOnEnter({ key, target, nativeEvent }: KeyboardEvent): void {
  if (key === 'Enter' && target instanceof HTMLInputElement && !nativeEvent.isComposing)
    executeCommand('run.start');
}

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
  const refused = useRefusedForm((form) => form.tabId === pageId && form.command === name);
  // `command` is a new object on a reloaded page, so the form is checked again.
  const check = useCallback(
    () => call('modules.checkForm', { pageId, command: command.name, values }),
    [pageId, command, values],
  );
  const { value: checked, error } = useAnswer(check, CHECK_DELAY_MS);
  const problemOf = (field: string): string | undefined =>
    checked?.problems.find((each) => each.field === field && (refused || !each.missing))?.message;

  return (
    <>
      <div
        className="parameter-form"
        role="form"
        aria-label={`Arguments of ${name}`}
        onKeyDown={runOnEnter}
      >
        {command.parameters.map((parameter) => {
          const field = fieldName(parameter);
          const othersEmpty = values.passedEmpty?.filter((each) => each !== field) ?? [];
          return (
            <ParameterField
              key={`${field} ${page.commit}`}
              pageId={pageId}
              command={name}
              parameter={parameter}
              entries={fieldEntries(values, parameter)}
              passedEmpty={values.passedEmpty?.includes(field) ?? false}
              onPassEmpty={(on) =>
                changeForm(tab, name, { passedEmpty: on ? [...othersEmpty, field] : othersEmpty })
              }
              problem={problemOf(field)}
              onChange={(entries) =>
                changeForm(tab, name, {
                  fields: { ...values.fields, [field]: entries },
                  passedEmpty: othersEmpty,
                })
              }
            />
          );
        })}
        <InputField
          pipeline={command.pipeline}
          values={values}
          problem={problemOf(INPUT_FIELD)}
          onChange={(changes) => changeForm(tab, name, changes)}
        />
      </div>
      <div className="button-row">
        <CommandButton command="run.start" icon={Play} className="primary" disabled={running} />
        <SaveRun pageId={pageId} command={name} values={values} ready={!!checked?.call} />
      </div>
      {error && <ErrorMessage error={error} />}
      {checked?.call && <EquivalentLines call={checked.call} />}
    </>
  );
}
