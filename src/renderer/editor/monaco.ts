// Only the parts of Monaco that a script needs: its main entry brings every language with it.
import 'monaco-editor/editor/browser/coreCommands';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/cursorUndo/register';
import 'monaco-editor/features/diffEditor/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/unicodeHighlighter/register';
import 'monaco-editor/features/wordOperations/register';
import '../language/contributions';
import { shikiToMonaco } from '@shikijs/monaco';
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import { CODE_FONT_FAMILY, useCodeFont } from '../theme/code-font';
import { followColorScheme } from '../theme/theme';
import { createHighlighter } from './highlighter';

export const LANGUAGE = 'nushell';

export const languageOf = (file: string): string =>
  /\.nu(on)?$/.test(file) ? LANGUAGE : 'plaintext';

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

shikiToMonaco(createHighlighter(), monaco);
followColorScheme((scheme) => monaco.editor.setTheme(`github-${scheme}-default`));

export const EDITOR_OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontFamily: CODE_FONT_FAMILY,
  ...useCodeFont.getState(),
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 14,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  padding: { top: 4, bottom: 12 },
  // Comments have too little contrast on a highlighted line.
  renderLineHighlight: 'gutter',
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  wordWrap: 'on',
  wrappingIndent: 'indent',
  // A real text area is what the native Cut, Copy and Paste act on.
  editContext: false,
};

useCodeFont.subscribe((font) => {
  Object.assign(EDITOR_OPTIONS, font);
  for (const editor of monaco.editor.getEditors()) editor.updateOptions(font);
});

export { monaco };
