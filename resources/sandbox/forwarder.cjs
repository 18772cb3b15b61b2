// Runs inside a Linux sandbox, whose network is empty, and joins a port of its loopback to the Unix
// socket of Tidepool's proxy. It decides nothing, so a run gains nothing by tampering with it.
//
// Usage: forwarder.cjs PORT SOCKET
const { closeSync, openSync, writeSync } = require('node:fs');
const { connect, createServer } = require('node:net');

const [port, path = ''] = process.argv.slice(2);

/** @param {import('node:net').Socket} client */
function forward(client) {
  const proxy = connect({ path, allowHalfOpen: true });
  client.on('error', () => proxy.destroy());
  proxy.on('error', () => client.destroy());
  client.pipe(proxy).pipe(client);
}

/** The shell that started this waits for the end of its output. */
function announce() {
  writeSync(1, 'listening');
  for (const descriptor of [1, 2]) {
    closeSync(descriptor);
    // Takes the number that was just freed, so that no connection does.
    openSync('/dev/null', 'w');
  }
}

// It shares the run's process group, but the terminal's keys are meant for the run.
for (const signal of ['SIGINT', 'SIGQUIT', 'SIGTSTP']) process.on(signal, () => undefined);

createServer({ allowHalfOpen: true, noDelay: true }, forward).listen(
  Number(port),
  '127.0.0.1',
  announce,
);
