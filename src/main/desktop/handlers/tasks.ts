import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function taskHandlers(context: HandlerContext): Handlers<'tasks'> {
  void context;
  return {};
}
