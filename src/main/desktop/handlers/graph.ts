import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function graphHandlers(context: HandlerContext): Handlers<'graph'> {
  void context;
  return {};
}
