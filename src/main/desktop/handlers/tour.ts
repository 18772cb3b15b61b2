import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function tourHandlers(context: HandlerContext): Handlers<'tour'> {
  void context;
  return {};
}
