import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { resourcePath } from '../../store/installation';
import type { Mount } from '../policy';

/** The sandbox's loopback is its own, so the port is always free. */
export const FORWARDER_PORT = 30128;

const ROOT = '/tidepool/net';
const RUNTIME = `${ROOT}/runtime`;

/** What Electron reads from beside its executable, even as plain Node. */
const ELECTRON_DATA = ['icudtl.dat', 'snapshot_blob.bin', 'v8_context_snapshot.bin'];

/**
 * `$(…)` returns once the forwarder has closed its output, which it does when it listens. The outer
 * brackets keep variables from the command, and `exec` leaves it this very process.
 */
const START = `(
  unset NODE_OPTIONS
  export ELECTRON_RUN_AS_NODE=1 LD_LIBRARY_PATH=${RUNTIME}
  said=$(exec ${RUNTIME}/forwarder --v8-pool-size=1 ${ROOT}/forwarder.cjs ${FORWARDER_PORT} ${ROOT}/proxy.sock </dev/null 2>&1 &)
  case $said in *listening) exit 0 ;; esac
  printf '%s\\n' "Tidepool could not connect the sandbox to its proxy. $said" >&2
  exit 1
) || exit 125
exec "$@"`;

/** The libraries that came with the runtime, as Electron's and conda's do, by the names it asks for. */
function privateLibraries(): [name: string, path: string][] {
  const paths = readFileSync('/proc/self/maps', 'utf8').match(/(?<= )\/.*\.so[.\d]*$/gm) ?? [];
  return [...new Set(paths)]
    .filter((path) => !/^\/(usr\/lib|lib|nix\/store)/.test(path) || isBesideRuntime(path))
    .map((path) => [basename(path).replace(/(\.so\.\d+)\..*/, '$1'), path]);
}

function isBesideRuntime(path: string): boolean {
  return dirname(path) === dirname(process.execPath);
}

/** Single files, since the runtime's folder may hold the user's too. */
export function forwarderMounts(socket: string): Mount[] {
  const data = process.versions.electron ? ELECTRON_DATA : [];
  const runtime = new Map([
    ['forwarder', process.execPath],
    ...data.map((name) => [name, join(dirname(process.execPath), name)] as const),
    ...privateLibraries(),
  ]);
  return [
    { source: socket, target: `${ROOT}/proxy.sock` },
    { source: resourcePath('sandbox', 'forwarder.cjs'), target: `${ROOT}/forwarder.cjs` },
    ...[...runtime]
      .filter(([, source]) => existsSync(source))
      .map(([name, source]) => ({ source, target: `${RUNTIME}/${name}` })),
  ].map((mount) => ({ ...mount, kind: 'bind', writable: false }));
}

export function afterForwarder(command: string[]): string[] {
  return ['/bin/sh', '-c', START, 'tidepool', ...command];
}
