import { type BrowserWindow, ipcMain, type IpcMainEvent } from 'electron';
import { z } from 'zod';
import { TidepoolError, toErrorReport } from '../../shared/errors';
import { callSchemas } from '../../shared/ipc';
import type { CallAnswer, CallArgument, CallName, Events, Reply } from '../../shared/ipc';
import { CALL_CHANNEL, eventChannel, REPLY_CHANNEL } from '../../shared/ipc-channels';
import { APP_URL } from './app-protocol';

/** The handlers of every call whose name begins with `Group` and a dot. */
export type Handlers<Group extends string = string> = {
  [Name in Extract<CallName, `${Group}.${string}`>]: (
    argument: CallArgument<Name>,
  ) => CallAnswer<Name> | Promise<CallAnswer<Name>>;
};

export type SendEvent = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

const isCallName = (name: unknown): name is CallName =>
  typeof name === 'string' && Object.hasOwn(callSchemas, name);

/** The only way in from the renderer: it checks who is calling, what, and with which argument. */
export function openGateway(window: BrowserWindow, handlers: Handlers): void {
  function dispatch({ senderFrame }: IpcMainEvent, name: unknown, given: unknown): unknown {
    if (senderFrame !== window.webContents.mainFrame || senderFrame.url !== APP_URL) {
      throw new TidepoolError('usage', 'Refused a call from outside the Tidepool window.');
    }
    if (!isCallName(name)) throw new TidepoolError('usage', 'Refused an unknown call.');
    const argument = callSchemas[name].safeParse(given);
    if (!argument.success) {
      throw new TidepoolError('usage', `Refused an invalid ${name} call.`, {
        detail: z.prettifyError(argument.error),
      });
    }
    // TypeScript cannot see that the schema and the handler were picked by the same name.
    return (handlers[name] as (argument: unknown) => unknown)(argument.data);
  }

  async function answer(
    event: IpcMainEvent,
    id: unknown,
    name: unknown,
    argument: unknown,
  ): Promise<void> {
    const reply = (content: Reply<unknown>): void => {
      if (!event.sender.isDestroyed()) event.sender.send(REPLY_CHANNEL, id, content);
    };
    try {
      reply({ ok: true, value: await dispatch(event, name, argument) });
    } catch (error) {
      reply({ ok: false, error: toErrorReport(error) });
    }
  }

  ipcMain.on(CALL_CHANNEL, (event, id, name, argument) => void answer(event, id, name, argument));
}

export function eventSender(window: BrowserWindow): SendEvent {
  return (name, payload) => {
    if (window.isDestroyed() || window.webContents.isDestroyed()) return;
    window.webContents.send(eventChannel(name), payload);
  };
}
