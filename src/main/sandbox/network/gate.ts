import { randomBytes } from 'node:crypto';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import type { Contact } from '../../../shared/access';
import type { Mount } from '../policy';
import type { CheckpointOptions } from './checkpoint';
import { type Resolver, systemResolver } from './decide';
import { afterForwarder, FORWARDER_PORT, forwarderMounts } from './forwarding';
import { startProxy } from './proxy';
import { parseHostRule } from './rules';

export interface GateOptions {
  /** With none, everything is refused, and still reported. */
  hosts: string[];
  scratch: string;
  /** Such a sandbox has a network of its own, from which only a Unix socket leads out. */
  remapsPaths: boolean;
  /** Called once for each host and port, and never after `close` has settled. */
  onContact: (contact: Contact) => void;
  resolver?: Resolver;
}

/** A run's one way to the network, and what its sandbox needs in order to use it. */
export interface Gate {
  mounts: Mount[];
  variables: Record<string, string>;
  /** The command line to run inside the sandbox in place of `command`. */
  wrap(command: string[]): string[];
  /** The port of the machine's loopback that the sandbox has to allow. */
  port?: number;
  close(): Promise<void>;
}

const SOCKET_NAME = 'proxy.sock';

/** Programs differ in which of these they read. */
function proxyVariables(url: string): Record<string, string> {
  const names = ['http_proxy', 'https_proxy', 'all_proxy'];
  return Object.fromEntries(
    names.flatMap((name) => [name, name.toUpperCase()]).map((name) => [name, url]),
  );
}

async function openSocketGate(checks: CheckpointOptions, scratch: string): Promise<Gate> {
  const mounts = forwarderMounts(join(scratch, SOCKET_NAME));
  // A socket's path holds 108 bytes at most, so the folder is named by a descriptor.
  const folder = openSync(scratch, 'r');
  try {
    const path = `/proc/self/fd/${folder}/${SOCKET_NAME}`;
    const proxy = await startProxy({ ...checks, listen: { path } });
    let closing: Promise<void> | undefined;
    return {
      mounts,
      variables: proxyVariables(`http://127.0.0.1:${FORWARDER_PORT}`),
      wrap: afterForwarder,
      close: () => (closing ??= proxy.close().finally(() => closeSync(folder))),
    };
  } catch (error) {
    closeSync(folder);
    throw error;
  }
}

async function openPortGate(checks: CheckpointOptions): Promise<Gate> {
  // Every program on the machine can connect to a loopback port.
  const credential = `tidepool:${randomBytes(16).toString('hex')}`;
  const proxy = await startProxy({ ...checks, credential, listen: { host: '127.0.0.1', port: 0 } });
  return {
    mounts: [],
    variables: proxyVariables(`http://${credential}@127.0.0.1:${proxy.port}`),
    wrap: (command) => command,
    port: proxy.port,
    close: () => proxy.close(),
  };
}

export async function openGate(options: GateOptions): Promise<Gate> {
  const { hosts, onContact, resolver = systemResolver } = options;
  const checks = { rules: hosts.map(parseHostRule), resolver, env: process.env, onContact };
  return options.remapsPaths ? openSocketGate(checks, options.scratch) : openPortGate(checks);
}
