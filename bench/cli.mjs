// @ts-check
// Times a warm `tidepool run` and `tidepool x` against `node -e 0` plus a bare `nu`.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureBuilt } from '../scripts/setup/build.mjs';
import { checkoutPath } from '../scripts/setup/checkout.mjs';

const ROUNDS = 60;

await ensureBuilt('cli');
const folder = mkdtempSync(join(tmpdir(), 'tidepool-bench-'));
// Only these: variables such as NODE_EXTRA_CA_CERTS slow Node's start, which would flatter the ratio.
const env = {
  PATH: process.env.PATH,
  HOME: folder,
  TIDEPOOL_HOME: folder,
  TIDEPOOL_GITHUB_API: 'off',
};
const cli = [process.execPath, checkoutPath('bin', 'tidepool.js')];

/** @param {string[]} command */
function time([program = '', ...args]) {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { env, cwd: folder });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${stderr}`);
  return performance.now() - start;
}

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

function makeRepository() {
  const repository = join(folder, 'kit');
  mkdirSync(repository);
  writeFileSync(join(repository, 'mod.nu'), 'export def add [a: int] { $a + 1 }');
  const identity = ['-c', 'user.name=Tidepool', '-c', 'user.email=bench@example.invalid'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Add']]) {
    execFileSync('git', [...identity, ...args], { cwd: repository, env, stdio: 'ignore' });
  }
  return pathToFileURL(repository).href;
}

try {
  writeFileSync(join(folder, 'one.nu'), '1 + 1');
  const commands = {
    node: [process.execPath, '-e', '0'],
    nu: [checkoutPath('node_modules', '@nushell', 'linux-x64', 'bin', 'nu'), '-n', 'one.nu'],
    run: [...cli, 'run', 'one.nu'],
    x: [...cli, 'x', makeRepository(), 'add', '1'],
  };
  // Taking turns spreads the machine's other load over all four. The first round warms the caches.
  const rounds = Array.from({ length: ROUNDS + 1 }, () => Object.values(commands).map(time)).slice(
    1,
  );
  const medians = Object.keys(commands).map((_, index) =>
    median(rounds.map((round) => round[index] ?? NaN)),
  );
  const [node = NaN, nu = NaN] = medians;
  console.log(
    `Medians of ${ROUNDS} rounds, Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`,
  );
  Object.keys(commands).forEach((name, index) => {
    const ms = medians[index] ?? NaN;
    const ratio = index < 2 ? '' : `  ${(ms / (node + nu)).toFixed(2)} × (node + nu)`;
    console.log(`${name.padEnd(5)}${ms.toFixed(1).padStart(7)} ms${ratio}`);
  });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
