import { readSync } from 'node:fs';
import type { Socket } from 'node:net';

/** Far more than a pipe or terminal holds. It bounds the wait on a stray process that writes on. */
const MAX_DRAIN_BYTES = 4 * 1024 * 1024;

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
    stream.on('data', onData);
    // `drain` reads whatever a failed stream left behind.
    stream.on('error', () => undefined);
  }

  /** Delivers all that has been written, even when paused, and closes the descriptor. */
  drain(): void {
    this.stream.off('data', this.onData).pause();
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

  private readAvailable(): Buffer {
    const buffer = Buffer.allocUnsafe(65536);
    try {
      return buffer.subarray(0, readSync(this.descriptor, buffer));
    } catch {
      // EAGAIN: it is empty.
      return buffer.subarray(0, 0);
    }
  }
}
