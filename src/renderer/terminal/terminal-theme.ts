import type { ITheme } from '@xterm/xterm';
import { token } from '../theme/theme';

export function terminalTheme(): ITheme {
  const [red, green, yellow, blue, magenta, cyan] = [
    'red',
    'green',
    'yellow',
    'blue',
    'magenta',
    'cyan',
  ].map((name) => token(`ansi-${name}`));
  return {
    background: token('surface'),
    foreground: token('text'),
    cursor: token('accent'),
    cursorAccent: token('surface'),
    selectionBackground: token('selection'),
    selectionInactiveBackground: token('selection'),
    black: token('ansi-black'),
    white: token('ansi-white'),
    red,
    green,
    yellow,
    blue,
    magenta,
    cyan,
    brightBlack: token('ansi-grey'),
    brightWhite: token('text'),
    brightRed: red,
    brightGreen: green,
    brightYellow: yellow,
    brightBlue: blue,
    brightMagenta: magenta,
    brightCyan: cyan,
  };
}
