import { execFileSync } from 'node:child_process';
import { closeSync, constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { DescriptorReader } from './descriptor-reader';

const { O_NONBLOCK, O_RDONLY, O_WRONLY } = constants;

export interface Pipe {
  /** The program's end. */
  descriptor: number;
  reader?: DescriptorReader;
  close(): void;
}

/** Node's own pipes are sockets, on which a script could not open /dev/stdin or /dev/stderr. */
export function makeNamedPipes(paths: string[]): void {
  if (paths.length === 0) return;
  execFileSync('mkfifo', paths, {
    stdio: 'ignore',
    env: { PATH: `/usr/bin:/bin:${process.env.PATH}` },
  });
}

export function outputPipe(path: string, onData: (data: Buffer) => void): Pipe {
  const ours = openSync(path, O_RDONLY | O_NONBLOCK);
  const descriptor = openSync(path, O_WRONLY);
  const reader = new DescriptorReader(ours, new Socket({ fd: ours, writable: false }), onData);
  return {
    descriptor,
    reader,
    close() {
      reader.drain();
      closeSync(descriptor);
    },
  };
}

export function inputPipe(path: string, source: Readable): Pipe {
  // Spawning makes the program's end block again.
  const descriptor = openSync(path, O_RDONLY | O_NONBLOCK);
  const writer = new Socket({ fd: openSync(path, O_WRONLY | O_NONBLOCK), readable: false });
  // A program may end without reading its input.
  writer.on('error', () => undefined);
  writer.on('finish', () => writer.destroy());
  source.on('error', () => writer.end()).pipe(writer);
  return {
    descriptor,
    close() {
      source.unpipe(writer);
      writer.destroy();
      closeSync(descriptor);
    },
  };
}
