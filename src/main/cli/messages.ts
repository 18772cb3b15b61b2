import { type ErrorReport, systemCode } from '../../shared/errors';
import { EXIT_CODES } from '../../shared/exit-codes';

/** As if ended by SIGPIPE. */
const BROKEN_PIPE_EXIT_CODE = 141;

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Style = keyof typeof STYLES;

export function paint(
  style: Style,
  text: string,
  stream: NodeJS.WriteStream = process.stderr,
): string {
  return stream.isTTY && !process.env.NO_COLOR ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** Names and messages can come from foreign repositories, which must not get to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\x1b\[[\d;]*m/g, '').replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, '');
}

/** For a name that a script chose, which must not forge a line or pass for another. */
export function undisguised(path: string): string {
  const escape = (char: string): string => `\\u{${char.codePointAt(0)?.toString(16)}}`;
  return printable(path.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, escape));
}

/** A failed write is its caller's to deal with, and must not end the process with a stack trace. */
export function guarded(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listenerCount('error') > 0 ? stream : stream.on('error', () => undefined);
}

export function exitCodeForLostOutput(error: Error): number {
  if (systemCode(error) === 'EPIPE') return BROKEN_PIPE_EXIT_CODE;
  printNotice(`Cannot write the output: ${error.message}`);
  return EXIT_CODES.error;
}

/** For the user to read, on standard error. */
export function printAside(text: string): void {
  guarded(process.stderr).write(`${text}\n`);
}

export function printNotice(message: string): void {
  printAside(`${paint('yellow', 'tidepool:')} ${printable(message)}`);
}

export function warnOfNoSandbox(): void {
  printNotice('Running without a sandbox, with your full access.');
}

export function printError({ code, message, detail, hint, unverified }: ErrorReport): void {
  const lines = [
    `${paint('red', 'tidepool:')} ${printable(message)}`,
    detail && printable(detail).replace(/^(?=.)/gm, '  '),
    hint && printable(hint),
    code === 'no-sandbox' && 'To run it anyway, with your full access, pass --no-sandbox.',
    unverified && 'To use it anyway, pass --allow-unverified.',
  ];
  printAside(lines.filter(Boolean).join('\n'));
}

export function printResult(text: string): void {
  guarded(process.stdout).write(`${text}\n`, (error) => {
    // As in `tidepool nu list | head`, where the reader has all that it wants.
    if (error && systemCode(error) !== 'EPIPE') process.exitCode = exitCodeForLostOutput(error);
  });
}

export function printJson(value: unknown): void {
  printResult(JSON.stringify(value, null, 2));
}
