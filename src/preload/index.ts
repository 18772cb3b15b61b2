import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge, Events } from '../shared/ipc';
import { CALL_CHANNEL, eventChannel, REPLY_CHANNEL } from '../shared/ipc-channels';

// `invoke` answers by another route than events take, so its reply could overtake those sent before it.
const waiting = new Map<number, (reply: unknown) => void>();
// A reloaded page must not take the replies to the last one's calls for its own.
let lastId = Date.now() * 1000;
ipcRenderer.on(REPLY_CHANNEL, (_event, id: number, reply: unknown) => {
  waiting.get(id)?.(reply);
  waiting.delete(id);
});

const bridge: Bridge = {
  call: (name, argument) =>
    new Promise((resolve) => {
      const id = ++lastId;
      ipcRenderer.send(CALL_CHANNEL, id, name, argument);
      waiting.set(id, resolve as (reply: unknown) => void);
    }),
  on(name, listener) {
    // Electron's event object would hand the page ipcRenderer itself.
    ipcRenderer.on(eventChannel(name), (_event, payload: Events[typeof name]) => listener(payload));
  },
};

contextBridge.exposeInMainWorld('tidepool', bridge);
