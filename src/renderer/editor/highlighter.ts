import { createHighlighterCoreSync, type HighlighterCore } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import nushell from 'shiki/langs/nushell.mjs';
import dark from 'shiki/themes/github-dark-default.mjs';
import paleLight from 'shiki/themes/github-light-default.mjs';

// Its grey for comments has enough contrast on pure white alone.
const light = JSON.parse(
  JSON.stringify(paleLight).replaceAll('#6e7781', '#5b6570'),
) as typeof paleLight;

/** A highlighter has a current theme that Monaco relies on, so each user needs its own. */
export function createHighlighter(): HighlighterCore {
  // The JavaScript engine spares the content security policy an exception for WebAssembly.
  const engine = createJavaScriptRegexEngine();
  return createHighlighterCoreSync({ langs: [nushell], themes: [light, dark], engine });
}
