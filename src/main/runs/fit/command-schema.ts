import { z } from 'zod';
import { parseNuon } from '../../nu/nuon';

export const text = z
  .string()
  .nullish()
  .transform((value) => value ?? '');
export const optional = z
  .string()
  .nullish()
  .transform((value) => value ?? undefined);

/** The items of a NUON list after its first, each as written. Null is no value. */
const nuonItems = optional.transform((list = '[]') => {
  try {
    const value = parseNuon(list);
    const items = value.type === 'list' ? value.items.slice(1) : [];
    return items.map(({ type, start, end }) =>
      type === 'nothing' ? undefined : list.slice(start, end),
    );
  } catch {
    return [];
  }
});

/** The name of a command, or the values themselves. */
const completion = z
  .union([z.string(), z.array(z.coerce.string())])
  .optional()
  .catch(undefined);

const row = z.object({
  parameter_name: text,
  parameter_type: z.enum(['input', 'output', 'positional', 'rest', 'named', 'switch']),
  syntax_shape: optional,
  is_optional: z.boolean(),
  short_flag: optional,
  description: text,
  completion,
  custom_completion: completion,
});

/** A command as resources/nu/describe.nu reports it, in the one shape that all Nushell versions come to. */
export const commandSchema = z
  .object({
    name: z.string(),
    description: text,
    help: text,
    rows: z.array(row),
    defaults: nuonItems,
    types: z.array(row.pick({ parameter_type: true, syntax_shape: true })),
    examples: z.array(z.object({ description: text, example: z.string() })),
    results: nuonItems,
  })
  .transform(({ name, description, help, rows, defaults, types, examples, results }) => {
    const typesOf = (kind: string): string[] =>
      types.flatMap((one) => (one.parameter_type === kind ? (one.syntax_shape ?? 'any') : []));
    const outputs = typesOf('output');
    const parameters = rows.flatMap(({ parameter_type: kind, ...one }, index) => {
      if (kind === 'input' || kind === 'output') return [];
      const completion = one.completion ?? one.custom_completion;
      return {
        // Nushell does not give the rest parameter's name.
        name: kind === 'rest' ? one.parameter_name || 'rest' : one.parameter_name,
        kind,
        type: (one.syntax_shape ?? 'bool').replace(/^completable<(.*)>$/, '$1'),
        required: !one.is_optional,
        shortFlag: one.short_flag,
        description: one.description,
        defaultValue: defaults[index],
        completion,
        hasCompletions: Boolean(completion?.length),
      };
    });
    return {
      name,
      description,
      help,
      parameters,
      pipeline: typesOf('input').map((input, index) => ({
        input,
        output: outputs[index] ?? 'any',
      })),
      examples: examples.map((one, index) => ({
        description: one.description,
        code: one.example,
        result: results[index],
      })),
    };
  });
