import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function lessonHandlers(context: HandlerContext): Handlers<'lessons'> {
  void context;
  return {};
}
