import { closeSync, constants, openSync, writeSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import * as nodePty from 'node-pty';
import { systemCode } from '../../../shared/errors';
import type { TerminalSize } from '../../../shared/run-events';
import { DescriptorReader } from './descriptor-reader';

const WRITE_RETRY_MS = 5;

interface NativePty {
  open(columns: number, rows: number): { master: number; slave: number; pty: string };
  resize(descriptor: number, columns: number, rows: number): void;
}

// node-pty's `spawn` drops output that is still unread 200 ms after the exit, and cannot attach
// only some streams to the terminal. Its binding can, so its version is pinned.
const { native } = nodePty as unknown as { native: NativePty };

/** A pseudo-terminal that belongs to one run. */
export class PrivateTerminal {
  readonly device: string;
  /** The program's end. */
  readonly slave: number;
  readonly reader: DescriptorReader;
  private readonly master: number;
  private unwritten = Buffer.alloc(0);
  private retry?: NodeJS.Timeout;

  constructor({ columns, rows }: TerminalSize, onData: (data: Buffer) => void) {
    const { master, slave, pty } = native.open(columns, rows);
    this.master = master;
    this.device = pty;
    // The binding's own descriptor does not block, which programs don't expect.
    this.slave = openSync(pty, constants.O_RDWR | constants.O_NOCTTY);
    closeSync(slave);
    this.reader = new DescriptorReader(master, new ReadStream(master), onData);
  }

  write(data: string | Uint8Array): void {
    this.unwritten = Buffer.concat([this.unwritten, Buffer.from(data)]);
    if (!this.retry) this.flush();
  }

  resize({ columns, rows }: TerminalSize): void {
    if (!this.reader.stream.destroyed) native.resize(this.master, columns, rows);
  }

  close(): void {
    clearTimeout(this.retry);
    this.reader.drain();
    closeSync(this.slave);
  }

  /** A stream would block the whole process while the program isn't reading. */
  private flush(): void {
    this.retry = undefined;
    if (this.reader.stream.destroyed) return;
    try {
      while (this.unwritten.length > 0) {
        this.unwritten = this.unwritten.subarray(writeSync(this.master, this.unwritten));
      }
    } catch (error) {
      if (systemCode(error) === 'EAGAIN')
        this.retry = setTimeout(() => this.flush(), WRITE_RETRY_MS);
    }
  }
}
