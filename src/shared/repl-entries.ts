/** A command that `embed-add` offered for a script. */
export interface ReplEntry {
  code: string;
  /** Missing for one that was offered after it ran. */
  output?: string;
}

/** resources/nu/embed-add.nu writes this, then JSON in percent-encoding, then a bell. */
const OPENER = '\x1b]633;P;TidepoolEmbed=';
const MAX_MESSAGE_LENGTH = 3_000_000;
const CALL = /\s*\|\s*embed-add(?![\w-])(?![^]*\|\s*embed-add)[^]*$/;

function parseEntry(message: string): ReplEntry | undefined {
  try {
    const { previous, line, output } = JSON.parse(decodeURIComponent(message)) as Record<
      string,
      unknown
    >;
    if (typeof previous !== 'string' || typeof line !== 'string' || typeof output !== 'string')
      return undefined;
    const isPiped = CALL.test(line);
    // The user is to see all that would be written.
    const code = (isPiped ? line.replace(CALL, '') : previous)
      .replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, '')
      .trim();
    if (code === '' || (!isPiped && CALL.test(`|${code}`))) return undefined;
    return isPiped ? { code, output } : { code };
  } catch {
    return undefined;
  }
}

/** Picks the entries out of a shell's output. Any code in the sandbox can write one, so each is only an offer. */
export class ReplEntryReader {
  private readonly decoder = new TextDecoder();
  private held = '';

  push(data: Uint8Array): ReplEntry[] {
    const [before = '', ...messages] = (this.held + this.decoder.decode(data)).split(OPENER);
    const last = messages.at(-1);
    const isCut = last !== undefined && !last.includes('\x07') && last.length < MAX_MESSAGE_LENGTH;
    this.held = isCut ? OPENER + last : (last ?? before).slice(-OPENER.length);
    return messages.flatMap((message) => {
      const end = message.indexOf('\x07');
      return (end >= 0 && parseEntry(message.slice(0, end))) || [];
    });
  }
}
