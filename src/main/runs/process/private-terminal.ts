import { closeSync, constants, openSync, writeSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import * as nodePty from 'node-pty';
import { systemCode } from '../../../shared/errors';
import type { TerminalSize } from '../../../shared/run-events';
import { DescriptorReader } from './descriptor-reader';

const WRITE_RETRY_MS = 5;
/** A terminal gives at most 4 kB at a time, and a read this large means that more is on its way. */
const FLOOD_BYTES = 2048;
const GATHER_MS = 4;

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
  private gathered: Buffer[] = [];
  private gathering?: NodeJS.Timeout;

  constructor(
    { columns, rows }: TerminalSize,
    private readonly onData: (data: Buffer) => void,
  ) {
    const { master, slave, pty } = native.open(columns, rows);
    this.master = master;
    this.device = pty;
    // The binding's own descriptor does not block, which programs don't expect.
    this.slave = openSync(pty, constants.O_RDWR | constants.O_NOCTTY);
    closeSync(slave);
    this.reader = new DescriptorReader(master, new ReadStream(master), (data) => this.gather(data));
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
    this.deliver();
    closeSync(this.slave);
  }

  /** Whatever handles the output pays for each piece, so a flood is passed on in large ones. */
  private gather(data: Buffer): void {
    this.gathered.push(data);
    if (data.length >= FLOOD_BYTES) this.gathering ??= setTimeout(() => this.deliver(), GATHER_MS);
    else if (!this.gathering) this.deliver();
  }

  private deliver(): void {
    clearTimeout(this.gathering);
    this.gathering = undefined;
    const pieces = this.gathered.splice(0);
    if (pieces.length > 0) this.onData(Buffer.concat(pieces));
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
