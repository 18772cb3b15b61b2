import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { tempFolder, writeFiles } from '../../../testing/files';
import { type GitServer, startGitServer } from '../../../testing/git-server';
import { VERSIONS } from '../../../testing/plain-nu';
import { leftoverScratch, runToEnd, script as scriptRequest } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';
import type {
  Places,
  ServedScript,
  ServerState,
  TextPosition,
  TextRange,
} from '../../shared/language-ipc';
import { withHeader } from '../nu/header';
import * as questions from './questions';
import type { Server } from './server';
import { LanguageSession } from './session';
import { readShownFile } from './shown-files';

const WIDE = '"é😀é😀"';
const TIDES = `${'# Prévisions 😀\n'.repeat(200)}\n# Predict the tide\nexport def forecast [port: string] { $port }\n`;
const UTIL = `export const WIDE = ${WIDE}; export def double [n: int] { $n * 2 }\n`;

let git: GitServer;
let cachedHeader: string;
const closing: LanguageSession[] = [];

beforeAll(async () => {
  git = await startGitServer();
  for (const version of [...VERSIONS, '0.86.0']) await provideShell(version);
  cachedHeader = headerFor('cached');
  await runToEnd(scriptRequest(cachedHeader));
});
afterAll(() => git.close());
afterEach(async () => {
  await Promise.all(closing.splice(0).map((session) => session.close()));
  expect(leftoverScratch()).toEqual([]);
});

/** A header that names a new repository, which is not in the cache. */
function headerFor(name: string): string {
  const repository = git.repository(`sea/${name}`);
  repository.commit({ 'tides/mod.nu': TIDES }, 'v1.0.0');
  return withHeader(
    '',
    `{dependencies: {modules: {tides: {git: "${repository.url}", tag: "v1.0.0"}}}}`,
  );
}

function open(timing: Partial<ConstructorParameters<typeof LanguageSession>[1]> = {}) {
  const states: ServerState[] = [];
  const session = new LanguageSession((state) => states.push(state), {
    patienceMs: 30_000,
    firstBackOffMs: 1,
    idleMs: 600_000,
    ...timing,
  });
  closing.push(session);
  async function check(script: ServedScript, retry = false) {
    await session.adapt(script, retry);
    return session.ask(script, (server) => questions.diagnostics(server, session.lacksModules));
  }
  /** Asks about the place just after `before`. */
  function askAfter<T>(
    script: ServedScript,
    before: string,
    question: (server: Server, position: TextPosition) => Promise<T>,
  ) {
    const lines = script.text.slice(0, script.text.indexOf(before) + before.length).split('\n');
    const position = { lineNumber: lines.length, column: (lines.at(-1) ?? '').length + 1 };
    return session.ask(script, (server) => question(server, position));
  }
  return { session, states, check, askAfter, kinds: () => states.map(({ kind }) => kind) };
}

const untitled = (text: string, nuVersion = '0.115.1'): ServedScript => ({
  name: 'a.nu',
  text,
  nuVersion,
});

function saved(text: string, nuVersion: string): ServedScript & { folder: string } {
  const folder = join(tempFolder(), 'my mér');
  writeFiles(folder, { 'a.nu': '', 'util.nu': UTIL, 'private.nu': 'secret' });
  return { ...untitled(text, nuVersion), path: join(folder, 'a.nu'), folder };
}

function textIn(text: string, range?: TextRange): string | undefined {
  return (
    range &&
    text.split('\n')[range.startLineNumber - 1]?.slice(range.startColumn - 1, range.endColumn - 1)
  );
}

function textsAt(script: ServedScript, found?: Places): (string | undefined)[] | undefined {
  return found?.places.map(({ path, range }) =>
    textIn(found.files.find((file) => file.path === path)?.text ?? script.text, range),
  );
}

describe.each(VERSIONS)('on %s', (version) => {
  test('places everything rightly after non-ASCII text', async () => {
    const { check, askAfter } = open();
    const wide = `# ${WIDE.repeat(9)}\n${WIDE};`;
    const script = untitled(`${wide} let depth = 1; print $depth; $nope`, version);
    const [mistake] = (await check(script)) ?? [];
    expect(textIn(script.text, mistake?.range)).toBe('$nope');
    expect((await askAfter(script, '$d', questions.hover))?.join()).toContain('int');
    expect(textsAt(script, await askAfter(script, '$d', questions.definition))).toEqual(['depth']);

    const unfinished = untitled(`${wide} "a" | str rever`, version);
    const [item] = (await askAfter(unfinished, 'str rever', questions.complete)) ?? [];
    expect(item?.label).toBe('str reverse');
    expect(textIn(unfinished.text, item?.range)).toBe('str rever');
  });

  test('sees imports and modules, and leads into them', async () => {
    const { check, askAfter, states } = open();
    const script = saved(
      `${cachedHeader}use tides *\nuse util.nu double\ndouble 2; forecast Dover`,
      version,
    );
    expect(await check(script)).toEqual([]);
    expect(states.at(-1)).toEqual({ kind: 'ready', nuVersion: version });
    expect((await askAfter(script, '; fore', questions.hover))?.join()).toContain(
      'Predict the tide',
    );
    expect(textsAt(script, await askAfter(script, '; fore', questions.definition))).toEqual([
      '{ $port }',
    ]);
    expect(textsAt(script, await askAfter(script, '\ndou', questions.definition))).toEqual([
      '{ $n * 2 }',
    ]);
  });
});

describe.each(VERSIONS.slice(2))('on %s', (version) => {
  test('offers signatures, references, renaming, symbols and hints', async () => {
    const { session, askAfter } = open();
    const script = saved(
      `use util.nu double\ndef "high tide" [port: string] { $port }\n${WIDE}; let depth = double 2; print $depth; high tide Dover`,
      version,
    );
    expect((await askAfter(script, '; high tide ', questions.signature))?.label).toContain(
      '<port>',
    );
    expect(textsAt(script, await askAfter(script, '= dou', questions.references))).toEqual(
      Array(3).fill('double'),
    );

    async function renamed(before: string) {
      const renaming = await askAfter(script, before, questions.renameRanges);
      return renaming && 'ranges' in renaming
        ? renaming.ranges.map((range) => textIn(script.text, range))
        : renaming?.refusal;
    }
    expect(await renamed('$d')).toEqual(['depth', 'depth']);
    expect(await renamed('$depth')).toEqual(['depth', 'depth']);
    expect(await renamed('; hi')).toEqual(['high tide', 'high tide']);
    expect(await renamed('= dou')).toContain('util.nu');
    expect(await renamed('; pri')).toContain('Only what this script defines');

    const symbols = await session.ask(script, questions.symbols);
    expect(symbols?.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['high tide', 'depth']),
    );
    expect(await session.ask(script, questions.hints)).toContainEqual({
      position: { lineNumber: 3, column: `${WIDE}; let depth`.length + 1 },
      label: expect.stringMatching(/^: /),
      isParameter: false,
    });
  });
});

test('refuses a rename that would leave a use behind', async () => {
  const script = untitled('def dive [--count: int] { $count }\ndive --count 1');
  const { askAfter, check } = open();
  expect(await askAfter(script, '$co', questions.renameRanges)).toEqual({
    refusal: expect.stringContaining('would break'),
  });
  expect(await check(script)).toEqual([]);
});

test('does not ask an old server for what it lacks', async () => {
  const { session, askAfter, kinds } = open();
  const script = untitled('let a = 1; $a', '0.101.0');
  expect(await session.ask(script, questions.symbols)).toEqual([]);
  expect(await askAfter(script, '$', questions.renameRanges)).toEqual({
    refusal: 'Nushell 0.101.0 cannot rename.',
  });
  expect(kinds()).toEqual(['starting', 'ready']);
});

test('says so when a version has no server', async () => {
  const { check, states } = open();
  expect(await check(untitled('1', '0.86.0'))).toBeUndefined();
  expect(states.at(-1)).toEqual({
    kind: 'unavailable',
    reason: 'Nushell 0.86.0 has no language server.',
  });
});

test('downloads no module, and has it after a run', async () => {
  const { check, states } = open();
  const script = untitled(`${headerFor('late')}use tides *`);
  git.requests.length = 0;
  expect(await check(script)).toMatchObject([{ severity: 'info' }]);
  expect(states.at(-1)).toMatchObject({ shortfall: expect.stringContaining('modules') });
  expect(git.requests).toEqual([]);

  await runToEnd(scriptRequest(script.text));
  expect(await check(script, true)).toEqual([]);
});

test.each([
  ['a version that is not installed', untitled('$nope', '0.108.0')],
  ['a header that is half typed', untitled('# /// tidepool\n# {nu-\n$nope')],
])('still checks a script with %s', async (_, script) => {
  const { check, states } = open();
  expect(await check(script)).toMatchObject([{ severity: 'error' }]);
  expect(states.at(-1)).toMatchObject({ kind: 'ready', shortfall: expect.any(String) });
});

test('is replaced when an import is added or changed, and not for other edits', async () => {
  const { check, kinds } = open();
  const script = saved('1', '0.115.1');
  const starts = () => kinds().filter((kind) => kind === 'ready').length;
  await check(script);
  expect(await check({ ...script, text: 'use util.nu double' })).toEqual([]);
  expect(await check({ ...script, text: 'use util.nu triple' })).not.toEqual([]);
  expect(starts()).toBe(2);
  writeFileSync(join(script.folder, 'util.nu'), 'export def triple [] {}');
  expect(await check({ ...script, text: 'use util.nu triple' })).toEqual([]);
});

test('reads only the files that its sandbox was shown', async () => {
  const { session } = open();
  const script = saved('use util.nu', '0.115.1');
  const read = (name: string) =>
    session.ask(script, ({ paths }) => readShownFile(paths, join(script.folder, name)));
  expect(await read('util.nu')).toBe(UTIL);
  expect(await read('private.nu')).toBeUndefined();

  const module = tempFolder();
  symlinkSync(join(script.folder, 'private.nu'), join(module, 'link.nu'));
  const paths = [{ real: module, shown: '/module' }];
  expect(readShownFile(paths, '/module/link.nu')).toBeUndefined();
  expect(readShownFile(paths, `/module/..${script.folder}/private.nu`)).toBeUndefined();
});

test('comes back by itself after a crash, until it has crashed too often', async () => {
  const { session, check, kinds } = open();
  const script = untitled('$nope');
  const crash = () =>
    session.ask(script, async (server) => {
      server.stop();
      await server.ended;
      return server.request('shutdown', {});
    });
  for (let count = 1; count < 5; count++) {
    expect(await crash()).toBeUndefined();
    await expect
      .poll(() => kinds().slice(-2), { timeout: 30_000 })
      .toEqual(['restarting', 'ready']);
  }
  await crash();
  expect(kinds().at(-1)).toBe('unavailable');
  expect(await check(script)).toBeUndefined();
  expect(await check(untitled('1'))).toEqual([]);
});

test('replaces a server that hangs in a completer', async () => {
  const { askAfter, check, kinds } = open({ patienceMs: 2000 });
  const script = untitled('def never [] { sleep 1hr }\ndef go [to: string@never] {}\ngo a');
  expect(await askAfter(script, 'go a', questions.complete)).toBeUndefined();
  await expect.poll(() => kinds().slice(-2), { timeout: 30_000 }).toEqual(['restarting', 'ready']);
  expect(await check(script)).toEqual([]);
});

test('stops an idle server, and starts it when asked again', async () => {
  const { check, kinds } = open({ idleMs: 1 });
  await check(untitled('1'));
  await expect.poll(() => kinds().at(-1), { timeout: 30_000 }).toBe('idle');
  expect(leftoverScratch()).toEqual([]);
  expect(await check(untitled('$nope'))).toHaveLength(1);
});
