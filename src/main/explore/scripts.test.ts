import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { tidepool } from '../../../testing/cli';
import { redirectProviders } from '../../../testing/environment';
import { tempFolder } from '../../../testing/files';
import { type GitServer, startGitServer } from '../../../testing/git-server';
import { addModuleToScript } from './scripts';

let server: GitServer;

beforeAll(async () => {
  server = await startGitServer();
  Object.assign(process.env, redirectProviders(server.url));
  server.repository('o/a').commit({ 'mod.nu': '' }, 'v1');
});
afterAll(() => server.close());

const header = (...lines: string[]) =>
  ['/// tidepool', ...lines, '///'].map((line) => `# ${line}\n`).join('');
const ADDED = 'a: { git: "https://github.com/o/a", tag: "v1" }';

it.each([
  [
    'no header',
    '#!/bin/nu\nls\n',
    `#!/bin/nu\n${header('{', '  dependencies: {', '    modules: {', `      ${ADDED}`, '    }', '  }', '}')}\nls\n`,
  ],
  [
    'one on a line',
    header('{ dependencies: { modules: { b: {git: o/b}, } } }'),
    header(`{ dependencies: { modules: { b: {git: o/b}, ${ADDED} } } }`),
  ],
  [
    'comments and CRLF',
    header('{ dependencies: { modules: {', '  b: {git: o/b} # mine', '} } }').replaceAll(
      '\n',
      '\r\n',
    ),
    header(
      '{ dependencies: { modules: {',
      '  b: {git: o/b} # mine',
      `  ${ADDED}`,
      '} } }',
    ).replaceAll('\n', '\r\n'),
  ],
  [
    'the module already',
    header('{dependencies: {modules: {a: {git: o/old}}}}'),
    header(`{dependencies: {modules: {${ADDED}}}}`),
  ],
])('a module is added to a script with %s', async (_, before, after) => {
  expect(await addModuleToScript(before, { source: 'o/a' }, {})).toBe(after);
});

it('a locked script gives the same result on another machine, until the lock is refreshed', async () => {
  const [outer, inner] = [server.repository('o/outer'), server.repository('o/inner')];
  const innerCommit = inner.commit({ 'mod.nu': 'export def word [] { "then" }' });
  const manifest = '{dependencies: {modules: {inner: {git: o/inner, branch: main}}}}';
  const outerCommit = outer.commit(
    { 'nupackage.nuon': manifest, 'mod.nu': 'use inner\nexport def word [] { inner word }' },
    'v1',
  );
  const text = `\ufeff${header('{nu-version: ">=0.107", dependencies: {modules: {outer: {git: o/outer, tag: v1}}}}')}use outer\nouter word\n`;
  const path = join(tempFolder({ 'a.nu': Buffer.from(text, 'utf16le') }), 'a.nu');

  expect((await tidepool(['lock', path])).exitCode).toBe(0);
  const locked = readFileSync(path, 'utf16le');
  expect(locked).toMatch(
    new RegExp(`^\ufeff.*nu: "0.115.1".*${outerCommit}.*${innerCommit}.*use outer`, 's'),
  );

  inner.commit({ 'mod.nu': 'export def word [] { "now" }' });
  outer.commit({}, 'v1');
  const elsewhere = { env: { TIDEPOOL_HOME: tempFolder() } };
  expect((await tidepool(['run', path], elsewhere)).stdout).toBe('then\n');
  await tidepool(['lock', path], elsewhere);
  expect(readFileSync(path, 'utf16le')).toBe(locked);
  await tidepool(['lock', '--refresh', path], elsewhere);
  expect((await tidepool(['run', '--offline', path], elsewhere)).stdout).toBe('now\n');
});

it('inspect --json has the promised fields, and --input pipes a value', async () => {
  const source = tempFolder({
    'kit/mod.nu': '# Sums.\nexport def total [--plus: int] { math sum }',
  });
  expect(JSON.parse((await tidepool(['inspect', '--json', source])).stdout)).toMatchObject({
    name: 'kit',
    commit: null,
    tag: null,
    nuVersion: '0.115.1',
    commands: [
      {
        name: 'total',
        description: 'Sums.',
        parameters: [{ name: 'plus', kind: 'named', type: 'int' }],
      },
    ],
  });
  expect((await tidepool(['x', '--input', '[1 2]', source, 'total'])).stdout).toBe('3\n');
});
