const { app, BrowserWindow } = require('electron');

app.setPath('userData', process.env.TIDEPOOL_HOME);
app.whenReady().then(() => new BrowserWindow({ width: 1440, height: 900 }).loadFile('index.html'));
