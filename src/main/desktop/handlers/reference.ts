import { readReference } from '../../reference/read-reference';
import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function referenceHandlers({ consent, work }: HandlerContext): Handlers<'reference'> {
  return {
    async 'reference.read'(settings) {
      await consent.toRun('Nushell, to list its commands,', settings);
      return work.abortable((signal) => readReference(settings, { signal }));
    },
  };
}
