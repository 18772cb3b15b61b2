import { ToggleGroup } from 'radix-ui';
import type { ReactNode } from 'react';

interface Props<Value extends string> {
  label: string;
  /** What each value is shown as. */
  choices: Partial<Record<Value, string>>;
  value: Value;
  onChange: (value: Value) => void;
}

export function Segments<Value extends string>({
  label,
  choices,
  value,
  onChange,
}: Props<Value>): ReactNode {
  return (
    // A click on the chosen segment reports an empty value, and changes nothing.
    <ToggleGroup.Root
      className="segments"
      type="single"
      aria-label={label}
      value={value}
      onValueChange={(next) => next && onChange(next as Value)}
    >
      {Object.entries<string | undefined>(choices).map(([choice, title]) => (
        <ToggleGroup.Item key={choice} value={choice}>
          {title}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
