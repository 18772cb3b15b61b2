import { readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { redirectProviders } from '../../../testing/environment';
import { type Files, tempFolder } from '../../../testing/files';
import { type GitServer, startGitServer } from '../../../testing/git-server';
import { command, leftoverScratch, runToEnd, script } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';
import { resolveModule } from '../modules/resolve';

let server: GitServer;

const needing = (modules: string) => ({
  'nupackage.nuon': `{dependencies: {modules: {${modules}}}}`,
});

function publish(name: string, files: Files, tag = 'v1') {
  const repository = server.repository(`o/${name}`);
  return Object.assign(repository, { first: repository.commit(files, tag) });
}

async function say(source: string, more = {}) {
  const { stdout, stderr, error } = await runToEnd(command(source, ['say'], more));
  return error ? `${error.code}: ${error.message}` : stdout.trim() + stderr;
}

beforeAll(async () => {
  server = await startGitServer();
  Object.assign(process.env, redirectProviders(server.url));
  const third = publish('third', { 'third/mod.nu': 'export def which-one [] { "one" }' });
  third.commit({ 'third/mod.nu': 'export def which-one [] { "two" }' }, 'v2');
  for (const [name, tag] of [
    ['left', 'v1'],
    ['right', 'v2'],
  ]) {
    publish(name, {
      ...needing(`third: {git: o/third, tag: ${tag}}`),
      [`${name}/mod.nu`]: 'use third\nexport def say [] { third which-one }',
    });
  }
  publish('top', {
    ...needing('left: {git: o/left}, right: {git: o/right}, third: {git: o/third, tag: v2}'),
    'top/mod.nu':
      'use third; use left; use right\nexport def say [] { [(left say) (right say) (third which-one)] | str join " " }',
  });
});
afterAll(() => server.close());

describe.each(['0.91.0', '0.115.1'])('on %s', (nuVersion) => {
  beforeAll(() => provideShell(nuVersion));

  it('two packages each get their own revision of a third', async () => {
    expect(await say('o/top', { nuVersion })).toBe('one two two');
  });

  it('a dependency is imported by the name that it is given, be it a folder or a file', async () => {
    publish(`folder-${nuVersion}`, {
      'src/mod.nu': 'use ../helper.nu\nexport def main [] { helper word }',
      'helper.nu': 'export def word [] { "folder" }',
    });
    publish(`file-${nuVersion}`, {
      'a.nu': 'use b.nu\nexport def main [] { b word }',
      'b.nu': 'export def word [] { "file" }',
    });
    const source = tempFolder({
      ...needing(
        `first: {git: "o/folder-${nuVersion}"}, second: {git: "o/file-${nuVersion}", path: a.nu}`,
      ),
      'user/mod.nu': 'use first; use second\nexport def say [] { $"(first) (second)" }',
    });
    expect(await say(source, { nuVersion })).toBe('folder file');
  });

  it("a script's main and subcommands are its commands", async () => {
    const source = join(
      tempFolder({
        'go.nu':
          'let word = "went"\ndef main [] { "main" }\ndef "main say" [] { $in | default $word }',
      }),
      'go.nu',
    );
    expect(await say(source, { nuVersion })).toBe('went');
    expect(
      (await runToEnd(command(source, ['say'], { nuVersion }), { input: 'piped' })).stdout.trim(),
    ).toBe('piped');
  });
});

describe('dependencies', () => {
  it("follow a module's quiver.lock, unless it is for another tag", async () => {
    const base = publish('base', { 'mod.nu': 'export def word [] { "locked" }' });
    base.commit({ 'mod.nu': 'export def word [] { "newer" }' }, 'v2');
    const using = (wanted: string, lockedTag: string) =>
      tempFolder({
        ...needing(`base: {git: "${base.url}", ${wanted}}`),
        'quiver.lock': `# generated\n{version: 2, packages: [{name: base, git: "${base.url}.git", ${lockedTag} rev: "${base.first}", sha256: ""}]}`,
        'user/mod.nu': 'use base\nexport def say [] { base word }',
      });
    expect(await say(using('branch: main', ''))).toBe('locked');
    expect(await say(using('tag: v2', 'tag: v1,'))).toBe('newer');
  });

  it("follow numng's depends, path_offset, nu_libs and linkin", async () => {
    const { url } = publish('mono', {
      'pkg/numng.json': '{"nu_libs": {"tools.nu": "code/tools.nu"}}',
      'pkg/code/tools.nu': 'export def word [] { "depended" }',
      'extra/part/mod.nu': 'export def word [] { "linked" }',
    });
    const manifest = {
      depends: { name: 'a', source_uri: url, path_offset: 'pkg' },
      linkin: { 'extra/part:libs/vendored': { name: 'b', source_uri: url, git_ref: 'v1' } },
    };
    const { url: user } = publish('numng-user', {
      'numng.json': JSON.stringify(manifest),
      'mod.nu':
        'use tools.nu; use libs/vendored\nexport def say [] { $"(tools word) (vendored word)" }',
    });
    expect(await say(user)).toBe('depended linked');
  });

  it('in a cycle are reported with its path', async () => {
    for (const [name, next] of [
      ['a', 'b'],
      ['b', 'c'],
      ['c', 'b'],
    ]) {
      publish(`cycle-${name}`, {
        ...needing(`${next}: {git: o/cycle-${next}}`),
        [`${name}/mod.nu`]: 'export def say [] {}',
      });
    }
    expect(await say('o/cycle-a')).toMatch(/^dependency: .*cycle: b → c → b/);
  });

  it('that fail name who wanted them, and leave nothing behind', async () => {
    const source = tempFolder({
      ...needing('gone: {git: o/gone}, left: {git: o/left}'),
      'user/mod.nu': '',
    });
    expect(await say(source)).toMatch(/^bad-source: user depends on gone\. There is no repository/);
    expect(leftoverScratch()).toEqual([]);
  });

  it('of a remote module may not be on this machine', async () => {
    const local = publish('private', { 'mod.nu': '' });
    for (const [index, git] of [local.folder, `file://${local.folder}`].entries()) {
      expect(
        await say(publish(`nosy${index}`, { ...needing(`a: {git: "${git}"}`), 'mod.nu': '' }).url),
      ).toContain('may not point');
    }
  });

  it('are refused beyond 500, before any is fetched', async () => {
    const source = tempFolder({
      ...needing(
        Array.from({ length: 501 }, (_, index) => `m${index}: {git: o/m${index}}`).join(' '),
      ),
      'mod.nu': '',
    });
    server.requests.length = 0;
    expect(await say(source)).toContain('more than 500 packages');
    expect(server.requests).toEqual([]);
  });

  it('that nobody declared are named, and can be supplied', async () => {
    const source = tempFolder({
      'user/mod.nu': 'use third\nexport def say [] { third which-one }',
    });
    expect(await say(source)).toMatch(/^dependency: This module needs third/);
    const { stdout } = await runToEnd({
      target: { kind: 'command', module: { source, with: ['o/third@v1'] }, words: ['say'] },
    });
    expect(stdout).toBe('one\n');
  });
});

describe('a source', () => {
  it("can be a page's address, whose branch has a slash", async () => {
    const repository = publish('paged', { 'a/mod.nu': 'export def say [] { "a" }' });
    repository.git('checkout', '--quiet', '-b', 'feature/x');
    repository.commit({ 'b/mod.nu': 'export def say [] { "b" }' });
    expect(await say(`${repository.url}/tree/feature/x/b`)).toBe('b');
  });

  it('that is a local folder shows its edits on the next run', async () => {
    const source = tempFolder({ 'mod.nu': 'export def say [] { 1 }' });
    expect(await say(source)).toBe('1');
    writeFileSync(join(source, 'mod.nu'), 'export def say [n = 2] { $n }');
    expect(await say(source)).toBe('2');
  });

  it('that is a local file shows nothing else of its folder', async () => {
    const folder = tempFolder({
      'm.nu':
        'use b.nu\nconst here = path self .\nexport def say [] { ls --short-names $here | get name | str join , }',
      'b.nu': '',
      secret: '',
    });
    expect(await say(join(folder, 'm.nu'))).toBe('b.nu,m.nu');
  });

  it('whose tag has moved is reported, and stays where it was', async () => {
    const repository = publish('moving', { 'mod.nu': 'export def say [] { "first" }' });
    expect(await say(repository.url)).toBe('first');
    repository.commit({ 'mod.nu': 'export def say [] { "swapped" }' }, 'v1');
    const { stdout, notices } = await runToEnd(
      command(repository.url, ['say'], { freshness: 'refresh' }),
    );
    expect([stdout, notices]).toEqual([
      'first\n',
      [expect.stringMatching(/tag v1 .* has moved .* --rev/)],
    ]);
  });

  it('is cached read-only, without the links that lead out of it', async () => {
    const repository = server.repository('o/linked');
    symlinkSync(join(tempFolder({ secret: '' }), 'secret'), join(repository.folder, 'out'));
    symlinkSync('mod.nu', join(repository.folder, 'in'));
    repository.commit({ 'mod.nu': '' });
    const notices: string[] = [];
    const { root } = await resolveModule(
      { source: repository.url },
      { onNotice: (notice) => notices.push(notice) },
    );
    expect([readdirSync(root), notices]).toEqual([
      ['in', 'mod.nu'],
      [expect.stringMatching(/Refused links.*: out/)],
    ]);
    expect(statSync(join(root, 'mod.nu')).mode & 0o222).toBe(0);
  });
});

describe("a script's header", () => {
  const header = (record: string) => `# /// tidepool\n# ${record}\n# ///\n`;

  it.each([false, true])('brings its modules and its Nushell, with profile %s', async (profile) => {
    await provideShell('0.109.1');
    const text = `${header('{nu-version: ">=0.107,<0.110", dependencies: {modules: {left: {git: o/left, tag: v1}}}}')}use left\n\n$"(left say) (version | get version)"`;
    expect((await runToEnd(script(text, { profile }))).stdout).toBe('one 0.109.1\n');
    expect((await runToEnd(script(text, { profile, nuVersion: '0.115.1' }))).stdout).toBe(
      'one 0.115.1\n',
    );
  });

  it('counts for a file that is opened as a module, and its slips are pointed out', async () => {
    const text = `${header('{nu_version: 1, dependencies: {modules: {left: {git: o/left, tag: v1}}}}')}use left\nexport def say [] { left say }`;
    expect(await say(join(tempFolder({ 'm.nu': text }), 'm.nu'))).toBe('one');
    expect((await runToEnd(script(text))).notices).toEqual([
      expect.stringContaining('does not know nu_version'),
    ]);
  });

  it.each([
    [header('{nu-version: [}'), /header: line 2/],
    [header('{nu-version: "/bin/sh"}'), /not a Nushell version/],
    [header('{lock: {version: 2}}'), /newer Tidepool/],
    [
      header(`{dependencies: {modules: {a: {git: "${process.env.TMPDIR}"}}}}`),
      /no repository at file:/,
    ],
    ['# /// tidepool\n# {}\nls', /never closed/],
  ])('is refused when it is wrong (%#)', async (text, cause) => {
    expect((await runToEnd(script(text))).error.message).toMatch(cause);
  });
});
