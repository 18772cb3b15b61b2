import { createHash } from 'node:crypto';
import { StringDecoder } from 'node:string_decoder';

export const MAX_KEPT_BYTES = 1_000_000;

/** The start of a stream, and a digest of all of it. */
export class KeptOutput {
  private readonly hash = createHash('sha256');
  private readonly decoder = new StringDecoder('utf8');
  private bytes = 0;
  text = '';

  get isCut(): boolean {
    return this.bytes > MAX_KEPT_BYTES;
  }

  add(data: Uint8Array): void {
    this.hash.update(data);
    const room = MAX_KEPT_BYTES - this.bytes;
    if (room > 0) this.text += this.decoder.write(data.subarray(0, room));
    this.bytes += data.length;
  }

  digest(): string {
    return this.hash.digest('hex');
  }
}
