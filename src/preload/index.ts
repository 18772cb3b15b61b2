import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge, Events } from '../shared/ipc';
import { CALL_CHANNEL, eventChannel, REPLY_CHANNEL } from '../shared/ipc-channels';

// `invoke` answers by another route than events take, so its reply could overtake those sent before it.
const waiting = new Map<string, (reply: never) => void>();
ipcRenderer.on(REPLY_CHANNEL, (_event, id: string, reply: never) => {
  waiting.get(id)?.(reply);
  waiting.delete(id);
});

const bridge: Bridge = {
  call: (name, argument) =>
    new Promise((resolve) => {
      const id = crypto.randomUUID();
      ipcRenderer.send(CALL_CHANNEL, id, name, argument);
      waiting.set(id, resolve);
    }),
  on(name, listener) {
    // Electron's event object would hand the page ipcRenderer itself.
    ipcRenderer.on(eventChannel(name), (_event, payload: Events[typeof name]) => listener(payload));
  },
};

contextBridge.exposeInMainWorld('tidepool', bridge);
