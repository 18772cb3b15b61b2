import { type ReactNode, useState } from 'react';
import { type Control, splitQuantity } from './controls';

interface Props {
  control: Control;
  value: string;
  /** As NUON. */
  defaultValue?: string;
  onChange: (value: string) => void;
  /** For the element that takes the value. */
  attributes: {
    id?: string;
    list?: string;
    'aria-label': string;
    'aria-invalid': boolean;
    'aria-required': boolean;
    'aria-describedby': string;
  };
}

/** Of a long path that was picked, the name matters more than the folders above it. */
function showEnd(input: HTMLInputElement | null): void {
  if (input && input !== document.activeElement) input.scrollLeft = input.scrollWidth;
}

export function ValueControl(props: Props): ReactNode {
  const { control, value, defaultValue, onChange, attributes } = props;
  const field = {
    ...attributes,
    className: 'field',
    value,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  switch (control.kind) {
    case 'switch':
      return (
        <input
          {...attributes}
          type="checkbox"
          checked={!!value}
          onChange={({ target }) => onChange(target.checked ? 'true' : '')}
        />
      );
    case 'bool':
      return (
        <select {...field}>
          <option value="">{defaultValue ? `default (${defaultValue})` : 'not given'}</option>
          <option>true</option>
          <option>false</option>
        </select>
      );
    case 'number':
      return <input {...field} type="number" step={control.step} placeholder={defaultValue} />;
    case 'quantity':
      return <Quantity {...props} units={control.units} usualUnit={control.usualUnit} />;
    case 'date':
      return (
        <>
          <input {...field} placeholder={defaultValue ?? '2026-01-31T09:30:00+01:00'} />
          <input
            className="field date-picker"
            type="date"
            aria-label={`Pick a day for ${attributes['aria-label']}`}
            value={/^\d{4}-\d\d-\d\d/.exec(value)?.[0] ?? ''}
            onChange={({ target }) =>
              onChange(target.value && target.value + value.slice(target.value.length))
            }
          />
        </>
      );
    case 'nuon':
      return <textarea {...field} placeholder={defaultValue ?? control.example} />;
    case 'text':
    case 'path':
      // A default is shown without its quotes, since they are not to be typed.
      return (
        <input
          {...field}
          ref={(input) => showEnd(control.kind === 'path' ? input : null)}
          placeholder={defaultValue?.replace(/^"(.*)"$/s, '$1') ?? control.example}
        />
      );
    case 'code':
      return <span className="muted">A form cannot give code. Use “Open as script”.</span>;
  }
}

function Quantity({
  value,
  defaultValue = '',
  onChange,
  attributes,
  units,
  usualUnit,
}: Props & { units: string[]; usualUnit: string }): ReactNode {
  const byDefault = splitQuantity(defaultValue, units);
  // An empty field has no text to keep its unit in.
  const [idleUnit, setIdleUnit] = useState(byDefault.unit ?? usualUnit);
  const { amount, unit = idleUnit } = splitQuantity(value, units);
  return (
    <>
      <input
        {...attributes}
        className="field"
        type="number"
        step="any"
        placeholder={unit === byDefault.unit ? byDefault.amount : defaultValue}
        value={amount}
        onChange={({ target }) => onChange(target.value && target.value + unit)}
      />
      <select
        className="field"
        aria-label={`Unit of ${attributes['aria-label']}`}
        value={unit}
        onChange={({ target }) => {
          setIdleUnit(target.value);
          onChange(amount && amount + target.value);
        }}
      >
        {units.map((each) => (
          <option key={each}>{each}</option>
        ))}
      </select>
    </>
  );
}
