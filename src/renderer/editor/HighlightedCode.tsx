import { Fragment, memo, type ReactNode } from 'react';
import { createHighlighter } from './highlighter';

const highlighter = createHighlighter();
const themes = { light: 'github-light-default', dark: 'github-dark-default' };

export default memo(function HighlightedCode({ code }: { code: string }): ReactNode {
  return highlighter
    .codeToTokensWithThemes(code, { lang: 'nushell', themes })
    .map((tokens, line) => (
      <Fragment key={line}>
        {line > 0 && '\n'}
        {tokens.map(({ content, variants: { light, dark } }, index) => (
          <span key={index} style={{ color: `light-dark(${light?.color}, ${dark?.color})` }}>
            {content}
          </span>
        ))}
      </Fragment>
    ));
});
