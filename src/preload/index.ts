import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge, Events } from '../shared/ipc';
import { CALL_CHANNEL, eventChannel } from '../shared/ipc-channels';

const bridge: Bridge = {
  call: (name, argument) => ipcRenderer.invoke(CALL_CHANNEL, name, argument),
  on(name, listener) {
    // Electron's event object would hand the page ipcRenderer itself.
    ipcRenderer.on(eventChannel(name), (_event, payload: Events[typeof name]) => listener(payload));
  },
};

contextBridge.exposeInMainWorld('tidepool', bridge);
