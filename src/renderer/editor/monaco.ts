// Only the parts of Monaco that a script needs: its main entry brings every language with it.
import 'monaco-editor/editor/browser/coreCommands';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/cursorUndo/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/unicodeHighlighter/register';
import 'monaco-editor/features/wordOperations/register';
import { shikiToMonaco } from '@shikijs/monaco';
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import { createHighlighterCoreSync } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import nushell from 'shiki/langs/nushell.mjs';
import dark from 'shiki/themes/github-dark-default.mjs';
import light from 'shiki/themes/github-light-default.mjs';
import { followColorScheme } from '../theme/theme';

export const LANGUAGE = 'nushell';

globalThis.MonacoEnvironment = { getWorker: () => new EditorWorker() };

const brackets: [string, string][] = [
  ['{', '}'],
  ['[', ']'],
  ['(', ')'],
];
monaco.languages.register({ id: LANGUAGE });
monaco.languages.setLanguageConfiguration(LANGUAGE, {
  comments: { lineComment: '#' },
  brackets,
  autoClosingPairs: [
    ...brackets.map(([open, close]) => ({ open, close })),
    ...['"', "'", '`'].map((quote) => ({ open: quote, close: quote })),
  ],
  wordPattern: /[\p{L}\p{N}_][\p{L}\p{N}_-]*/u,
});

// The JavaScript engine spares the content security policy an exception for WebAssembly.
const engine = createJavaScriptRegexEngine();
shikiToMonaco(
  createHighlighterCoreSync({ langs: [nushell], themes: [light, dark], engine }),
  monaco,
);
followColorScheme((scheme) => monaco.editor.setTheme(`github-${scheme}-default`));

export { monaco };
