import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function documentHandlers(context: HandlerContext): Handlers<'documents'> {
  void context;
  return {};
}
