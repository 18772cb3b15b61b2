import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder of src/main may import only from the rows above its own.
const LAYERS = [
  ['nu'],
  ['store'],
  ['shells'],
  ['modules'],
  ['sandbox'],
  ['runs'],
  ['explore', 'language', 'keeping', 'projects', 'reference', 'sharing'],
  ['documents'],
  ['lessons'],
  ['desktop', 'cli'],
];

const TESTS = ['**/*.test.{ts,tsx}'];
const folders = (names) => `^(\\.\\./)+(${names.join('|')})(/|$)`;
const noElectron = { regex: '^electron(/|$)', message: 'Only src/main/desktop imports Electron.' };
const noNode = { regex: '^node:', message: 'This folder must work without Node.' };

function restrict(files, patterns) {
  return { files, ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const layerRules = LAYERS.flatMap((row, depth) =>
  row.map((layer) => {
    const forbidden = [...LAYERS.slice(depth).flat(), 'renderer', 'preload'].filter(
      (name) => name !== layer,
    );
    return restrict(
      [`src/main/${layer}/**`],
      [
        { regex: folders(forbidden), message: 'Imports point up the layers in eslint.config.mjs.' },
        ...(layer === 'desktop' ? [] : [noElectron]),
        ...(layer === 'nu' ? [noNode] : []),
      ],
    );
  }),
);

export default defineConfig(
  {
    ignores: [
      'out',
      'dist',
      '.cache',
      'test-results',
      'playwright-report',
      'electron.vite.config.*.mjs',
    ],
  },
  js.configs.recommended,
  tseslint.configs.strict,
  { ignores: ['src/renderer/**'], languageOptions: { globals: globals.node } },
  { files: ['**/*.{js,cjs}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['src/renderer/**'], extends: [reactHooks.configs.flat.recommended] },
  // Terminal output is made of control characters.
  { rules: { 'no-control-regex': 'off' } },
  ...layerRules,
  restrict(
    ['src/shared/**'],
    [noNode, noElectron, { regex: folders(['main', 'renderer', 'preload']) }],
  ),
  restrict(['src/renderer/**'], [noNode, noElectron, { regex: folders(['main', 'preload']) }]),
);
