import { createHighlighterCoreSync, type HighlighterCore } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import nushell from 'shiki/langs/nushell.mjs';
import dark from 'shiki/themes/github-dark-default.mjs';
import light from 'shiki/themes/github-light-default.mjs';

/** A highlighter has a current theme that Monaco relies on, so each user needs its own. */
export function createHighlighter(): HighlighterCore {
  // The JavaScript engine spares the content security policy an exception for WebAssembly.
  const engine = createJavaScriptRegexEngine();
  return createHighlighterCoreSync({ langs: [nushell], themes: [light, dark], engine });
}
