import { z } from 'zod';
import { MAX_CALL_DEPTH } from './deep-profile';
import { runRequestSchema } from './run-request';
import type { PlainGrants } from './tab-access';

export const DEFAULT_REPEATS = 5;
export const MAX_REPEATS = 30;

const { blocks, echo } = runRequestSchema.shape;

/** How a script's tab runs it. */
export const runOptionsSchema = z.object({
  blocks,
  echo,
  capture: z.boolean().optional(),
  deep: z.boolean().optional(),
  maxDepth: z.int().min(1).max(MAX_CALL_DEPTH).optional(),
  rerunOnChange: z.boolean().optional(),
  repeats: z.int().min(2).max(MAX_REPEATS).optional(),
});

export type RunOptions = z.infer<typeof runOptionsSchema>;

/** Why a run with this access must wait for the user, as the end of "This tab …". */
export function whyNotUnattended(grants: PlainGrants, sandboxed: boolean): string | undefined {
  if (!sandboxed) return 'has no sandbox';
  if (grants.write.length > 0) return 'can write to your files';
  return grants.net.length > 0 || grants.shareNet ? 'can reach the network' : undefined;
}
