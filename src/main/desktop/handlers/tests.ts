import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function testHandlers(context: HandlerContext): Handlers<'tests'> {
  void context;
  return {};
}
