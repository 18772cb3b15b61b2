import { z } from 'zod';
import { formValues } from './command-form';
import { moduleAddress } from './run-request';

const shelvedModule = z.object({
  name: z.string(),
  origin: z.string(),
  path: z.string(),
  address: moduleAddress,
});

const savedRun = z.object({
  name: z.string(),
  /** Its address is pinned to a commit, unless it is a local folder. */
  module: shelvedModule,
  command: z.string(),
  values: formValues,
  nuVersion: z.string().optional(),
});

/** What the Modules view keeps at hand. */
export const shelfSchema = z.object({
  recent: z.array(shelvedModule),
  pinned: z.array(shelvedModule),
  savedRuns: z.array(savedRun),
});

export type Shelf = z.infer<typeof shelfSchema>;
export type ShelvedModule = z.infer<typeof shelvedModule>;
export type SavedRun = z.infer<typeof savedRun>;

export const EMPTY_SHELF: Shelf = { recent: [], pinned: [], savedRuns: [] };

/** The same for every revision of a module, however its source was spelled. */
export function moduleKey({ origin, path }: Pick<ShelvedModule, 'origin' | 'path'>): string {
  return JSON.stringify([origin, path]);
}
