import { TidepoolError } from '../../shared/errors';
import { trustedProjects } from '../keeping/trusted-projects';

export const isTrusted = (project: string): boolean => trustedProjects().includes(project);

/** For what starts by itself, and so must not raise the question. */
export function assertTrusted(project: string): void {
  if (!isTrusted(project))
    throw new TidepoolError('usage', `You have not agreed to run the code in ${project}.`);
}
