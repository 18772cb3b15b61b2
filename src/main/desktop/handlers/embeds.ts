import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function embedHandlers(context: HandlerContext): Handlers<'embeds'> {
  void context;
  return {};
}
