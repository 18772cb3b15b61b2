import type { ReactNode } from 'react';

interface Props {
  label: string;
  min: number;
  max: number;
  value: number;
  onChange: (value: number) => void;
}

/** A whole number. What is typed on the way to one in range is held to the range, and shown so on leaving. */
export function CountField({ label, min, max, value, onChange }: Props): ReactNode {
  return (
    <input
      className="field count-field"
      type="number"
      aria-label={label}
      min={min}
      max={max}
      defaultValue={value}
      onChange={({ target: { valueAsNumber: typed } }) => {
        if (!Number.isNaN(typed)) onChange(Math.min(max, Math.max(min, Math.round(typed))));
      }}
      onBlur={({ target }) => (target.value = String(value))}
    />
  );
}
