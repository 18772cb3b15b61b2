import type { CSSProperties, ReactNode } from 'react';

const COLOURS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const STYLES: Record<number, CSSProperties> = {
  1: { fontWeight: 600 },
  2: { opacity: 0.75 },
  3: { fontStyle: 'italic' },
  4: { textDecoration: 'underline' },
  39: { color: undefined },
  90: { color: 'var(--ansi-grey)' },
};
const OTHER_ESCAPES = /\x1b\][^\x07\x1b]*(\x07|\x1b\\)?|\x1b\[[\d;?]*[A-Za-ln-z]|\r/g;

function applied(style: CSSProperties, sequence: string): CSSProperties {
  // A colour that is given by number could be unreadable in one of the themes.
  const codes = sequence
    .replace(/[34]8;(5;\d+|2(;\d+){3})/g, '39')
    .split(';')
    .map(Number);
  return codes.reduce((before, code): CSSProperties => {
    const colour = [3, 9].includes(Math.floor(code / 10)) && COLOURS[code % 10];
    return code === 0
      ? {}
      : { ...before, ...(colour && { color: `var(--ansi-${colour})` }), ...STYLES[code] };
  }, style);
}

/** Nushell lays out its tables with an emoji two columns wide, which a fallback font need not be. */
function aligned(text: string): ReactNode[] {
  return text.split(/(\p{Emoji_Presentation})/u).map((part, index) =>
    index % 2 ? (
      <span key={index} style={{ display: 'inline-block', width: '2ch' }}>
        {part}
      </span>
    ) : (
      part
    ),
  );
}

/** A program's output, with its colours and none of its other escape sequences. */
export function ColouredText({ text }: { text: string }): ReactNode {
  const spans: ReactNode[] = [];
  let style: CSSProperties = {};
  for (const [index, part] of text
    .replace(OTHER_ESCAPES, '')
    .split(/\x1b\[([\d;]*)m/)
    .entries()) {
    if (index % 2) style = applied(style, part);
    else if (part)
      spans.push(
        <span key={index} style={style}>
          {aligned(part)}
        </span>,
      );
  }
  return spans;
}
