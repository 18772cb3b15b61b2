import type { ErrorReport } from '../../shared/errors';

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

export function printNotice(message: string): void {
  process.stderr.write(`${paint('yellow', 'tidepool:')} ${printable(message)}\n`);
}

export function printError({ code, message, detail, hint }: ErrorReport): void {
  const lines = [
    `${paint('red', 'tidepool:')} ${printable(message)}`,
    detail && printable(detail).replace(/^(?=.)/gm, '  '),
    hint && printable(hint),
    code === 'no-sandbox' && 'To run it anyway, with your full access, pass --no-sandbox.',
  ];
  process.stderr.write(`${lines.filter(Boolean).join('\n')}\n`);
}

export function printResult(text: string): void {
  // As in `tidepool nu list | head`: the reader has all that it wants.
  process.stdout.once('error', () => undefined);
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  printResult(JSON.stringify(value, null, 2));
}
