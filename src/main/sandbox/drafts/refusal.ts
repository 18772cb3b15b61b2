import { systemCode } from '../../../shared/errors';

/** Why one path is left as it is, while the others go ahead. */
export class Refusal extends Error {}

const NO_PERMISSION = 'You lack the permission for it.';

const REASONS: Record<string, string> = {
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  ENOSPC: 'The disk is full. Free some space and try again.',
  EDQUOT: 'Your disk quota is used up. Free some space and try again.',
  EROFS: 'It is on a read-only file system.',
  ENOENT: 'It is gone, or its name is not valid UTF-8.',
  ENOTEMPTY: 'The folder still holds other files.',
  EEXIST: 'Something else of that name is there already.',
  ENAMETOOLONG: 'Its path is too long.',
};

/** Puts a refusal or a failed system call into a sentence. Anything else is thrown on. */
export function reasonFor(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  const code = systemCode(error);
  if (!code?.startsWith('E')) throw error;
  return REASONS[code] ?? `${(error as Error).message}.`;
}
