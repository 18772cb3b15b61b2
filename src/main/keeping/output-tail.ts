import { StringDecoder } from 'node:string_decoder';
import type { Secrets } from './secrets';

export const MAX_OUTPUT_LENGTH = 200_000;

/** The end of a run's output. Secrets are hidden in the whole of it, so chunks cannot split one. */
export class OutputTail {
  private readonly decoder = new StringDecoder('utf8');
  private text = '';
  private cut = false;

  constructor(private readonly secrets: Secrets) {}

  add(data: Uint8Array): void {
    this.text += this.decoder.write(Buffer.from(data.buffer, data.byteOffset, data.length));
    if (this.text.length > 2 * MAX_OUTPUT_LENGTH) this.trim();
  }

  finish(): { output: string; outputCut: boolean } {
    this.trim();
    const hidden = this.secrets.hide(this.text);
    if (!this.cut) return { output: hidden, outputCut: false };
    // The cut may have gone through a secret, or through an escape sequence.
    const rest = hidden.slice(this.secrets.longestLength);
    return { output: rest.replace(/^[^\n]{0,1000}\n/, ''), outputCut: true };
  }

  private trim(): void {
    this.cut ||= this.text.length > MAX_OUTPUT_LENGTH;
    this.text = this.text.slice(-MAX_OUTPUT_LENGTH);
  }
}
