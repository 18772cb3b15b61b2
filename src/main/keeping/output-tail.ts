import type { Secrets } from './secrets';

export const MAX_OUTPUT_LENGTH = 200_000;
/** Enough for that many characters of any kind, and for one that was cut through. */
const KEPT_BYTES = 3 * MAX_OUTPUT_LENGTH + 3;

const MAX_CHUNKS = 200;

/** The end of a run's output. Secrets are hidden in the whole of it, so chunks cannot split one. */
export class OutputTail {
  private chunks: Uint8Array[] = [];
  private bytes = 0;

  constructor(private readonly secrets: Secrets) {}

  add(data: Uint8Array): void {
    this.chunks.push(data);
    this.bytes += data.length;
    if (this.chunks.length > MAX_CHUNKS) this.chunks = [Buffer.concat(this.chunks)];
    if (this.bytes < 2 * KEPT_BYTES) return;
    let dropped = 0;
    for (const { length } of this.chunks) {
      if (this.bytes - length < KEPT_BYTES) break;
      this.bytes -= length;
      dropped++;
    }
    this.chunks = this.chunks.slice(dropped);
  }

  finish(): { output: string; outputCut: boolean } {
    const text = Buffer.concat(this.chunks).toString();
    const hidden = this.secrets.hide(text.slice(-MAX_OUTPUT_LENGTH));
    if (text.length <= MAX_OUTPUT_LENGTH) return { output: hidden, outputCut: false };
    // The cut may have gone through a secret, or through an escape sequence.
    const rest = hidden.slice(this.secrets.longestLength);
    return { output: rest.replace(/^[^\n]{0,1000}\n/, ''), outputCut: true };
  }
}
