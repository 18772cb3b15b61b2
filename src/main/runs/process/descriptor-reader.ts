import { readSync } from 'node:fs';
import type { Socket } from 'node:net';

/** Far more than a pipe or terminal holds. It bounds the wait on a stray process that writes on. */
const MAX_DRAIN_BYTES = 4 * 1024 * 1024;

const CHUNK_BYTES = 65536;
/** A terminal gives at most 4 kB at a time, and a read this large means that more is waiting. */
const FLOOD_BYTES = 2048;

/**
 * Reads a pipe or terminal whose other end Tidepool holds open too. It therefore never hangs up,
 * which libuv would take for the end while a terminal still held output.
 */
export class DescriptorReader {
  constructor(
    private readonly descriptor: number,
    readonly stream: Socket,
    private readonly onData: (data: Buffer) => void,
  ) {
    stream.on('data', this.receive);
    // `drain` reads whatever a failed stream left behind.
    stream.on('error', () => undefined);
  }

  /** Delivers all that has been written, even when paused, and closes the descriptor. */
  drain(): void {
    this.stream.off('data', this.receive).pause();
    const buffered = this.stream.read() as Buffer | null;
    if (buffered) this.onData(buffered);
    for (let total = 0; total < MAX_DRAIN_BYTES && !this.stream.destroyed;) {
      const chunk = this.readAvailable();
      if (chunk.length === 0) break;
      total += chunk.length;
      this.onData(chunk);
    }
    this.stream.destroy();
  }

  /** The event loop and all that handles output pay for each piece, so a flood goes on in large ones. */
  private readonly receive = (data: Buffer): void => {
    const isFlood = data.length >= FLOOD_BYTES && data.length < CHUNK_BYTES;
    // What the stream still holds was read earlier, and must not be overtaken.
    this.onData(isFlood && this.stream.readableLength === 0 ? this.readAvailable(data) : data);
  };

  private readAvailable(start?: Buffer): Buffer {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    let length = start?.copy(buffer) ?? 0;
    try {
      for (let count = 1; count > 0 && length < CHUNK_BYTES; length += count)
        count = readSync(this.descriptor, buffer, length, CHUNK_BYTES - length, null);
    } catch {
      // EAGAIN: it is empty.
    }
    return buffer.subarray(0, length);
  }
}
