// Loaded into the CLI with --require. It counts the file operations below CRASH_BELOW, and kills the
// process just before number CRASH_AT. With no such number, it writes the count to CRASH_COUNT_FILE.
const fs = require('node:fs');

const OPERATIONS = 'open rename link symlink unlink mkdir rmdir rm chmod writeFile'.split(' ');
const { CRASH_AT, CRASH_BELOW, CRASH_COUNT_FILE } = process.env;
const { writeFileSync } = fs;
let count = 0;

function countCalls(owner, name) {
  const original = owner[name];
  owner[name] = (...args) => {
    const isCounted = args
      .slice(0, 2)
      .some((arg) => typeof arg === 'string' && arg.startsWith(CRASH_BELOW));
    if (isCounted && ++count === Number(CRASH_AT)) process.kill(process.pid, 'SIGKILL');
    return original(...args);
  };
}

for (const name of OPERATIONS) {
  countCalls(fs.promises, name);
  countCalls(fs, `${name}Sync`);
}
if (CRASH_COUNT_FILE) process.on('exit', () => writeFileSync(CRASH_COUNT_FILE, String(count)));
