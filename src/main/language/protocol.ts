// What a server may answer. It parses foreign code and runs its completers, so nothing is taken on trust.
import { z } from 'zod';

const position = z.object({ line: z.int().min(0), character: z.int().min(0) });
const range = z.object({ start: position, end: position });
const location = z.object({ uri: z.string(), range });
const prose = z.union([
  z.string(),
  z.object({ value: z.string() }).transform(({ value }) => value),
]);

/** The protocol lets a list be null, or a single item stand for it. */
function listOf<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.preprocess((given) => [given ?? []].flat(), z.array(item));
}

export type ServerPosition = z.infer<typeof position>;
export type ServerRange = z.infer<typeof range>;

export const initialized = z.object({ capabilities: z.record(z.string(), z.unknown()) });

export const published = z.object({
  diagnostics: z.array(z.object({ range, severity: z.int().optional(), message: z.string() })),
});
export type ServerDiagnostic = z.infer<typeof published>['diagnostics'][number];

export const completions = listOf(
  z.object({
    label: z.string(),
    labelDetails: z.object({ description: z.string().optional() }).optional(),
    kind: z.int().optional(),
    detail: z.string().optional(),
    documentation: prose.optional(),
    insertTextFormat: z.int().optional(),
    textEdit: z.object({ range, newText: z.string() }).optional(),
  }),
);

export const hover = z.object({ contents: listOf(prose) }).nullable();

const described = z.object({ label: z.string(), documentation: prose.optional() });
export const signatureHelp = z
  .object({
    signatures: z.array(described.extend({ parameters: listOf(described) })),
    activeParameter: z.int().default(0),
  })
  .nullable();

export const locations = listOf(location);

export const symbols = listOf(z.object({ name: z.string(), kind: z.int(), location }));

export const inlayHints = listOf(
  z.object({ position, label: z.string(), kind: z.int().optional() }),
);
