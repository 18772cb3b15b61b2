import { closeSync, constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { DescriptorReader } from './descriptor-reader';
import { makeNamedPipe } from './named-pipe';

const { O_NONBLOCK, O_RDONLY, O_WRONLY } = constants;

export interface Pipe {
  /** The program's end. */
  descriptor: number;
  /** Begins to read. That takes Node a while, so it is left until the program is starting. */
  read?(): DescriptorReader;
  close(): void;
}

export function outputPipe(path: string, onData: (data: Buffer) => void): Pipe {
  makeNamedPipe(path);
  const ours = openSync(path, O_RDONLY | O_NONBLOCK);
  const descriptor = openSync(path, O_WRONLY);
  let reader: DescriptorReader | undefined;
  const read = (): DescriptorReader =>
    (reader ??= new DescriptorReader(ours, new Socket({ fd: ours, writable: false }), onData));
  return {
    descriptor,
    read,
    close() {
      // With no writer left, the end is read as such, and not through a costly error.
      closeSync(descriptor);
      read().drain();
    },
  };
}

export function inputPipe(path: string, source: Readable): Pipe {
  makeNamedPipe(path);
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
