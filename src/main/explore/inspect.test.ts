import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { type GitServer, type Repository, startGitServer } from '../../../testing/git-server';
import { VERSIONS } from '../../../testing/plain-nu';
import { runToEnd } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';
import { completionsFor } from './completions';
import { readModuleFile } from './files';
import { inspectModule } from './inspect';
import { scriptFor } from './scripts';

const KIT = {
  'README.md': '# Kit',
  LICENSE: 'Permission is hereby granted, free of charge, to anyone',
  'kit/mod.nu':
    'export module tides.nu\nexport const DEPTH = 12\n\nexport def main [] {}\nexport alias low = main\n',
  'kit/tides.nu': `def ports [context: string] { [Brest {value: Hull}] }

# The next high tide.
#
# Times are local.
export def "next high" [
  port: string@ports # Where
  --within(-w): int = 6
]: nothing -> string { $port }`,
  'other/mod.nu': '',
};

let server: GitServer;
let kit: Repository;
let commit: string;

beforeAll(async () => {
  server = await startGitServer();
  kit = server.repository('o/kit');
  kit.commit({ 'kit/mod.nu': '' }, 'v0.9.0');
  commit = kit.commit(KIT, 'v0.10.0');
});
afterAll(() => server.close());

describe.each(VERSIONS)('on %s', (nuVersion) => {
  beforeAll(() => provideShell(nuVersion));

  it("a module's page has its exports, where they are defined, and their completions", async () => {
    const page = await inspectModule({ source: kit.url }, { nuVersion }, {});
    expect(page).toMatchObject({
      nuVersion,
      loadError: undefined,
      commands: [
        { name: 'kit', definition: { file: 'kit/mod.nu', line: 4 } },
        {
          name: 'tides next high',
          description: 'The next high tide.',
          help: 'Times are local.',
          pipeline: [{ input: 'nothing', output: 'string' }],
          definition: { file: 'kit/tides.nu', line: 6 },
          parameters: [
            {
              name: 'port',
              kind: 'positional',
              type: 'string',
              required: true,
              description: 'Where',
              hasCompletions: true,
            },
            {
              name: 'within',
              kind: 'named',
              type: 'int',
              shortFlag: 'w',
              defaultValue: '6',
              hasCompletions: false,
            },
          ],
        },
      ],
      constants: [{ name: 'DEPTH', type: 'int', value: '12', definition: { line: 2 } }],
      aliases: [{ name: 'low', definition: { line: 5 } }],
      submodules: [{ name: 'tides', definition: { file: 'kit/tides.nu' } }],
    });
    const { name, parameters } = page.commands[1];
    expect(await completionsFor(page.address, name, parameters[0], { nuVersion })).toEqual([
      'Brest',
      'Hull',
    ]);
  });

  it('the standard library has the same page', async () => {
    const page = await inspectModule({ source: 'std' }, { nuVersion }, {});
    const { file, line } = page.commands.find(({ name }) => name === 'assert equal').definition;
    expect((await readModuleFile(page.address, file, { nuVersion })).split('\n')[line - 1]).toMatch(
      /export def "?equal/,
    );
  });
});

describe('a page', () => {
  it('tells of the repository', async () => {
    const page = await inspectModule({ source: kit.url }, {}, {});
    expect(page).toMatchObject({
      name: 'kit',
      tag: 'v0.10.0',
      commit,
      tags: ['v0.10.0', 'v0.9.0'],
      readme: '# Kit',
      license: { name: 'MIT', file: 'LICENSE' },
      otherModules: ['other'],
      files: ['kit/mod.nu', 'kit/tides.nu'],
    });
    expect((await inspectModule(page.address, {}, {})).tag).toBe('v0.10.0');
    await expect(readModuleFile(page.address, '../../checkout.json', {})).rejects.toThrow(
      'leads out',
    );
  });

  it('opens as a script that carries the module', async () => {
    for (const source of [kit.url, kit.folder]) {
      const page = await inspectModule({ source }, {}, {});
      const { text, modules } = scriptFor(page, 'kit low; (tides next high A) + "B"');
      expect((await runToEnd({ target: { kind: 'script', text, modules, args: [] } })).stdout).toBe(
        'AB\n',
      );
    }
  });

  it('has examples, and is read inside the sandbox even when start-up code fails', async () => {
    const outside = tempFolder({ secret: '' });
    const source = tempFolder({
      'mod.nu': `export-env { open ${outside}/secret }\n@example "Adds" { add 1 } --result 2\nexport def add [n] { $n + 1 }\nexport def later [--then: closure] {}`,
    });
    const page = await inspectModule({ source }, { nuVersion: '0.115.1' }, {});
    expect(page.commands[0].examples).toEqual([
      { description: 'Adds', code: 'add 1', result: '2' },
    ]);
    expect(page.loadError.message).toMatch(/not found/i);
  });
});
