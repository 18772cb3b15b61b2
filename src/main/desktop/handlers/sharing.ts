import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function sharingHandlers(context: HandlerContext): Handlers<'sharing'> {
  void context;
  return {};
}
