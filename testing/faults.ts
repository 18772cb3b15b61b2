import { readdirSync, readFileSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import fc from 'fast-check';
import { installationPath } from '../src/main/store/installation';
import { startCli, tidepool } from './cli';
import { tempFolder } from './files';
import { listenOnLoopback } from './loopback';

export const SEED = Number(process.env.FAULT_SEED ?? 1);
export const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 1);

/** Seeded whole numbers from 1 to `total`, one in each of `count` equal stretches. */
export function killPoints(total: number, count: number): number[] {
  const numRuns = count * ROUNDS;
  return fc
    .sample(fc.noBias(fc.nat(999)), { seed: SEED, numRuns })
    .map((thousandths, index) => 1 + Math.floor((total * (index + thousandths / 1000)) / numRuns));
}

function watching(below: string, more: Record<string, string>) {
  const preload = JSON.stringify(installationPath('testing', 'crash-at.cjs'));
  return { env: { NODE_OPTIONS: `--require ${preload}`, CRASH_BELOW: below, ...more } };
}

/** Runs the CLI to its end, and counts its file operations below a folder. */
export async function countOperations(args: string[], below: string): Promise<number> {
  const file = join(tempFolder(), 'count');
  const { exitCode, stderr } = await tidepool(args, watching(below, { CRASH_COUNT_FILE: file }));
  if (exitCode !== 0) throw new Error(stderr);
  return Number(readFileSync(file, 'utf8'));
}

/** Runs the CLI until SIGKILL ends it, just before that file operation. */
export async function crashAt(operation: number, args: string[], below: string): Promise<void> {
  const { child, ended } = startCli(args, watching(below, { CRASH_AT: String(operation) }));
  const { stderr } = await ended;
  if (child.signalCode !== 'SIGKILL')
    throw new Error(`It ended before operation ${operation}.\n${stderr}`);
}

export interface StallingRelay {
  url: string;
  /** Passes on that many more bytes of replies, and then none. Resolves when they have gone out. */
  stallAfter(bytes: number): Promise<void>;
  /** Lets new connections through again. */
  resume(): void;
  close(): void;
}

/** Stands before a loopback server, so that a client can be caught at an exact byte. */
export async function startStallingRelay(target: string): Promise<StallingRelay> {
  const sockets = new Set<Socket>();
  let allowance = Infinity;
  let onStalled = (): void => undefined;
  const server = createServer((client) => {
    const upstream = connect(Number(new URL(target).port), '127.0.0.1');
    for (const socket of [client, upstream]) sockets.add(socket.on('error', () => undefined));
    client.on('close', () => upstream.destroy()).pipe(upstream);
    upstream.on('end', () => allowance > 0 && client.end());
    upstream.on('data', (chunk: Buffer) => {
      const passed = chunk.subarray(0, Math.min(allowance, chunk.length));
      allowance -= passed.length;
      if (allowance === 0) upstream.pause();
      client.write(passed, allowance === 0 ? onStalled : undefined);
    });
  });
  return {
    url: `${await listenOnLoopback(server)}/`,
    stallAfter(bytes) {
      allowance = bytes;
      return new Promise((resolve) => (onStalled = () => resolve()));
    },
    resume: () => void (allowance = Infinity),
    close() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}

/** Runs the CLI until `bytes` have come through the relay, and kills it there. */
export async function killAfterBytes(
  relay: StallingRelay,
  bytes: number,
  args: string[],
): Promise<void> {
  const stalled = relay.stallAfter(bytes);
  const { child, ended } = startCli(args);
  await Promise.race([stalled, ended]);
  child.kill('SIGKILL');
  const { stderr } = await ended;
  relay.resume();
  if (child.signalCode !== 'SIGKILL') throw new Error(`It ended before byte ${bytes}.\n${stderr}`);
}

/** The command lines of the other processes that have `home` in their arguments or environment. */
export function processesUsing(home: string): string[] {
  return readdirSync('/proc').flatMap((pid) => {
    try {
      const [line, environment] = ['cmdline', 'environ'].map((name) =>
        readFileSync(`/proc/${pid}/${name}`, 'utf8'),
      );
      return (line + environment).includes(home) ? line.replaceAll('\0', ' ') : [];
    } catch {
      return [];
    }
  });
}
