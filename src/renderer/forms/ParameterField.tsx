import { type ReactNode, useId } from 'react';
import { fieldName } from '../../shared/command-form';
import type { Parameter } from '../../shared/signature';
import { Prose } from '../ui/Prose';
import { Choices } from './Choices';
import { controlFor } from './controls';
import { EmptyStringToggle, PathPickers } from './FieldButtons';
import { ValueControl } from './ValueControl';

interface Props {
  /** The tab that is granted what is picked. */
  tabId: string;
  complete: (field: string) => Promise<string[]>;
  parameter: Parameter;
  entries: string[];
  passedEmpty: boolean;
  onPassEmpty: (on: boolean) => void;
  problem?: string;
  onChange: (entries: string[]) => void;
}

export function ParameterField({
  tabId,
  complete,
  parameter,
  entries,
  passedEmpty,
  onPassEmpty,
  problem,
  onChange,
}: Props): ReactNode {
  const id = useId();
  const { kind, type, required, description, defaultValue, hasCompletions } = parameter;
  const name = fieldName(parameter);
  const control = controlFor(parameter);
  const isRest = kind === 'rest' && control.kind !== 'code';
  // A rest parameter always ends in an empty row, for one more value.
  const rows = isRest ? [...entries, ''] : [entries[0] ?? ''];

  function change(index: number, value: string): void {
    const changed = rows.with(index, value);
    onChange(changed.slice(0, changed.findLastIndex(Boolean) + 1));
  }

  return (
    <div className="form-row" data-control={control.kind}>
      <label htmlFor={id}>
        <code>{name}</code>
        {required && (
          <span className="tone-danger" title="Required">
            {' '}
            *
          </span>
        )}
        {kind !== 'switch' && <small className="muted">{type}</small>}
      </label>
      <div>
        {rows.map((value, index) => (
          <div key={index} className="form-control">
            <ValueControl
              control={control}
              value={value}
              defaultValue={
                passedEmpty ? 'An empty string' : defaultValue === 'null' ? undefined : defaultValue
              }
              onChange={(next) => change(index, next)}
              attributes={{
                id: index === 0 ? id : undefined,
                list: hasCompletions ? `${id}-choices` : undefined,
                'aria-label': isRest ? `${name} ${index + 1}` : name,
                'aria-invalid': !!problem,
                'aria-required': required,
                'aria-describedby': `${id}-help`,
              }}
            />
            {control.kind === 'path' && (
              <PathPickers
                tabId={tabId}
                field={name}
                foldersOnly={type === 'directory'}
                onPick={(path) => change(index, path)}
              />
            )}
            {['string', 'any'].includes(type) &&
              kind !== 'switch' &&
              !entries.some(Boolean) &&
              index === 0 && (
                <EmptyStringToggle field={name} on={passedEmpty} onChange={onPassEmpty} />
              )}
          </div>
        ))}
        {hasCompletions && (
          <Choices
            listId={`${id}-choices`}
            complete={complete}
            field={name}
            chosen={entries}
            onChoose={(choice) => change(rows.length - 1, choice)}
          />
        )}
        <div id={`${id}-help`} className="form-help">
          {problem && <p className="tone-danger">{problem}</p>}
          {description && (
            <p className="muted">
              <Prose text={description} />
            </p>
          )}
        </div>
      </div>
    </div>
  );
}
