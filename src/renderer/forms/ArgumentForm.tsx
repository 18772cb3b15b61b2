import './forms.css';
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import {
  type CheckedForm,
  fieldEntries,
  fieldName,
  type FormLines,
  type FormValues,
  INPUT_FIELD,
} from '../../shared/command-form';
import type { CommandInfo } from '../../shared/module-page';
import { executeCommand } from '../commands/registry';
import { ErrorMessage } from '../ui/ErrorMessage';
import { useAnswer } from '../ui/use-answer';
import { EquivalentLines } from './EquivalentLines';
import { InputField } from './InputField';
import { ParameterField } from './ParameterField';
import { useRefusedForm } from './store';

/** Long enough that a half-typed value is not called a mistake at every key. */
const CHECK_DELAY_MS = 120;

function runOnEnter({ key, target, nativeEvent }: KeyboardEvent): void {
  if (key === 'Enter' && target instanceof HTMLInputElement && !nativeEvent.isComposing)
    executeCommand('run.start');
}

interface Props {
  tabId: string;
  command: CommandInfo;
  /** When it changes, the choices are asked for again. */
  revision?: string;
  values: FormValues;
  onChange: (changes: Partial<FormValues>) => void;
  /** These two must be memoised. */
  check: () => Promise<CheckedForm<FormLines>>;
  complete: (field: string) => Promise<string[]>;
  buttons: (isReady: boolean) => ReactNode;
}

/** A field for each parameter of a module's command or of a task. */
export function ArgumentForm({
  tabId,
  command,
  revision,
  values,
  onChange,
  check,
  complete,
  buttons,
}: Props): ReactNode {
  const refusal = useRefusedForm();
  const refused = refusal.tabId === tabId && refusal.command === command.name;
  const { value: checked, error, pending } = useAnswer(check, CHECK_DELAY_MS);
  const problemOf = (field: string): string | undefined =>
    checked?.problems.find((each) => each.field === field && (refused || !each.missing))?.message;

  // After each refusal the keyboard goes to what is wrong, which may be scrolled out of sight.
  const form = useRef<HTMLDivElement>(null);
  const answered = useRef(refusal);
  useEffect(() => {
    if (!refused || pending || answered.current === refusal) return;
    answered.current = refusal;
    form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [refusal, refused, pending]);

  return (
    <>
      <div
        ref={form}
        className="parameter-form"
        data-focus-first
        role="form"
        aria-label={`Arguments of ${command.name}`}
        onKeyDown={runOnEnter}
      >
        {command.parameters.map((parameter) => {
          const field = fieldName(parameter);
          const othersEmpty = values.passedEmpty?.filter((each) => each !== field) ?? [];
          return (
            <ParameterField
              key={`${field} ${revision}`}
              tabId={tabId}
              complete={complete}
              parameter={parameter}
              entries={fieldEntries(values, parameter)}
              passedEmpty={values.passedEmpty?.includes(field) ?? false}
              onPassEmpty={(on) =>
                onChange({ passedEmpty: on ? [...othersEmpty, field] : othersEmpty })
              }
              problem={problemOf(field)}
              onChange={(entries) =>
                onChange({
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
          onChange={onChange}
        />
      </div>
      <div className="button-row">{buttons(!!checked?.call)}</div>
      {error && <ErrorMessage error={error} />}
      {checked?.call && <EquivalentLines call={checked.call} />}
    </>
  );
}
