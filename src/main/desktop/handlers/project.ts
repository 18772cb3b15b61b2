import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function projectHandlers(context: HandlerContext): Handlers<'project'> {
  void context;
  return {};
}
