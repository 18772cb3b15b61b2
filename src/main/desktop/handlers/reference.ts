import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function referenceHandlers(context: HandlerContext): Handlers<'reference'> {
  void context;
  return {};
}
