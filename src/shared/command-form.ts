import { z } from 'zod';
import type { CommandTarget } from './run-request';
import type { Parameter } from './signature';

export const formValues = z.strictObject({
  /** What was typed, by `fieldName`. Only a rest parameter has more than one entry. */
  fields: z.record(z.string(), z.array(z.string())),
  /** The fields that pass an empty string while nothing is typed in them. */
  passedEmpty: z.array(z.string()).optional(),
  input: z.string(),
  inputKind: z.enum(['text', 'nuon']),
});

export type FormValues = z.infer<typeof formValues>;

export const EMPTY_FORM: FormValues = { fields: {}, input: '', inputKind: 'text' };

/** Stands for the pipeline's input among the names of fields. */
export const INPUT_FIELD = '$in';

export function fieldName({ kind, name, shortFlag }: Parameter): string {
  if (kind === 'rest') return `...${name}`;
  if (kind === 'positional') return name;
  return name ? `--${name}` : `-${shortFlag}`;
}

export function fieldEntries({ fields }: FormValues, parameter: Parameter): string[] {
  const name = fieldName(parameter);
  // A parameter may well be called `constructor`.
  return (Object.hasOwn(fields, name) && fields[name]) || [];
}

export interface FormProblem {
  field: string;
  message: string;
  /** The field is only empty, which is no mistake until the user tries to run. */
  missing?: boolean;
}

export interface FormLines {
  nushellLine: string;
  cliLine: string;
}

export interface FormCall extends FormLines {
  target: CommandTarget;
  /** Text for the pipeline. */
  input?: string;
}

/** A form has either problems or a call. */
export interface CheckedForm<Call = FormCall> {
  problems: FormProblem[];
  call?: Call;
}
