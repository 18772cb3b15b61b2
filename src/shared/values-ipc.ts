import { z } from 'zod';
import { SCALAR_TYPES, type Value } from './value';

export const EXPORT_FORMATS = ['csv', 'json', 'nuon'] as const;

const value: z.ZodType<Value> = z.lazy(() =>
  z.discriminatedUnion('type', [
    z.strictObject({ type: z.enum(SCALAR_TYPES), literal: z.string() }),
    z.strictObject({ type: z.literal('string'), value: z.string() }),
    z.strictObject({ type: z.literal('list'), items: z.array(value) }),
    z.strictObject({ type: z.literal('record'), fields: z.array(z.tuple([z.string(), value])) }),
  ]),
);

export const valueCalls = {
  /** Saves a value where the user chooses. */
  'values.export': z.strictObject({ value, format: z.enum(EXPORT_FORMATS) }),
};
