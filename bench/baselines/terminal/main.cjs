// The least that shows a program's output without loss: node-pty, xterm and Tidepool's water marks.
const { app, BrowserWindow, ipcMain } = require('electron');
const pty = require('node-pty');

ipcMain.on('start', ({ sender }, [program, ...args], size) => {
  const child = pty.spawn(program, args, { ...size, encoding: null });
  let unacknowledged = 0;
  let batch = [];
  const flush = () => {
    sender.send('data', Buffer.concat(batch));
    batch = [];
  };
  child.onData((data) => {
    if (batch.push(data) === 1) setTimeout(flush, 5);
    if ((unacknowledged += data.length) > 500_000) child.pause();
  });
  ipcMain.removeAllListeners('taken').on('taken', (_event, bytes) => {
    if ((unacknowledged -= bytes) < 250_000) child.resume();
  });
  child.onExit(() => setTimeout(() => sender.send('exit'), 5));
});

app.setPath('userData', process.env.TIDEPOOL_HOME);
app.whenReady().then(() => {
  const webPreferences = { nodeIntegration: true, contextIsolation: false };
  return new BrowserWindow({ width: 1440, height: 900, webPreferences }).loadFile('index.html');
});
