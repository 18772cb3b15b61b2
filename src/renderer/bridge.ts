import { TidepoolError } from '../shared/errors';
import type { Bridge, CallAnswer, CallArgument, CallName } from '../shared/ipc';

declare global {
  interface Window {
    tidepool: Bridge;
  }
}

/** Calls the main process. Its failure is thrown here as a `TidepoolError`. */
export async function call<Name extends CallName>(
  name: Name,
  ...[argument]: CallArgument<Name> extends undefined ? [] : [CallArgument<Name>]
): Promise<CallAnswer<Name>> {
  const reply = await window.tidepool.call(name, argument);
  if (reply.ok) return reply.value;
  throw TidepoolError.from(reply.error);
}

const listeners = new Map<string, ((payload: never) => void)[]>();

/** The bridge copies a payload for each listener that it knows of, so it gets one for each name. */
export const listen: Bridge['on'] = (name, listener) => {
  const known = listeners.get(name);
  if (known) return void known.push(listener);
  const all = [listener];
  listeners.set(name, all);
  window.tidepool.on(name, (payload) => all.forEach((each) => each(payload)));
};

export const isMac = navigator.userAgent.includes('Macintosh');
