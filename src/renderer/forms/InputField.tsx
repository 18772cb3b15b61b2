import { type ReactNode, useId } from 'react';
import type { FormValues } from '../../shared/command-form';
import type { CommandInfo } from '../../shared/module-page';
import { Segments } from '../ui/Segments';

interface Props {
  pipeline: CommandInfo['pipeline'];
  values: FormValues;
  problem?: string;
  onChange: (changes: Partial<FormValues>) => void;
}

export function InputField({ pipeline, values, problem, onChange }: Props): ReactNode {
  const id = useId();
  const signature = pipeline.map(({ input, output }) => `${input} → ${output}`).join(', ');
  // That is what Nushell says of a command that declares no types.
  const types = signature !== 'any → any' && <code className="muted">{signature}</code>;
  const takesNothing = pipeline.length > 0 && pipeline.every(({ input }) => input === 'nothing');
  if (takesNothing && !values.input) {
    return (
      <div className="form-row">
        <span>Pipeline</span>
        <p>{types}</p>
      </div>
    );
  }
  return (
    <div className="form-row">
      <label htmlFor={id}>Pipeline input</label>
      <div>
        <div className="form-control">
          <textarea
            id={id}
            className="field"
            aria-invalid={!!problem}
            aria-describedby={`${id}-help`}
            placeholder={values.inputKind === 'text' ? 'Optional' : '[[name size]; [a 1kb]]'}
            value={values.input}
            onChange={({ target }) => onChange({ input: target.value })}
          />
          <Segments
            label="Read the input as"
            choices={{ text: 'Text', nuon: 'NUON' }}
            value={values.inputKind}
            onChange={(inputKind) => onChange({ inputKind })}
          />
        </div>
        <div id={`${id}-help`} className="form-help">
          {problem && <p className="tone-danger">{problem}</p>}
          {types}
        </div>
      </div>
    </div>
  );
}
