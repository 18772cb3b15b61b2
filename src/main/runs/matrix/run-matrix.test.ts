import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { tempFolder } from '../../../../testing/files';
import { script } from '../../../../testing/runs';
import { provideShell } from '../../../../testing/shells';
import { groupResults, notesOn, workingRange } from '../../../shared/matrix';
import type { RunRequest } from '../../../shared/run-request';
import { declareRange } from './declare-range';
import { MAX_KEPT_BYTES } from './kept-output';
import { planRange } from './plan-range';
import { runMatrix } from './run-matrix';
import { type Trial, tryVersion } from './try-version';

const TWO = '0.101.0 || 0.115.1';
const offline = { freshness: 'offline' } as const;
const header = (body: string) => `# /// tidepool\n# ${body}\n# ///\n`;

beforeAll(() => Promise.all(['0.101.0', '0.109.1'].map((version) => provideShell(version))));

async function matrix(range: string, request: RunRequest, more: Partial<Trial> = {}) {
  const { candidates } = await planRange('', range, offline);
  const { signal } = new AbortController();
  return runMatrix(candidates, {
    request: { ...request, ...offline },
    signal,
    onEvent() {},
    ...more,
  });
}

test("takes the given range, else the header's, else what is installed", async () => {
  const versions = async (text: string, range?: string) =>
    (await planRange(text, range, offline)).candidates.map(({ version }) => version);
  const declaring = header('{nu-version: ">=0.109"}');
  expect(await versions('')).toEqual(['0.101.0', '0.109.1', '0.115.1']);
  expect(await versions(declaring)).toEqual(['0.109.1', '0.115.1']);
  expect(await versions(declaring, '<0.110')).toEqual(['0.101.0', '0.109.1']);
  await expect(versions('', '<0.50')).rejects.toThrow('No installed Nushell matches <0.50.');
});

test('groups equal outputs, despite a lock and a version that cannot be had', async () => {
  const locked = header('{nu-version: "0.115.1", lock: {version: 1, nu: "0.115.1", packages: []}}');
  const text = `${locked}if (version).minor == 109 { exit 3 }; print same`;
  const results = await matrix('>=0.101 || 0.102.0', script(text));
  expect(results.map(({ exitCode }) => exitCode)).toEqual([0, 125, 3, 0]);
  expect(
    groupResults(results).map(({ results }) => results.map(({ nuVersion }) => nuVersion)),
  ).toEqual([['0.101.0', '0.115.1'], ['0.109.1']]);
  expect(workingRange(results)).toBe(TWO);
  expect(workingRange(results.filter(({ exitCode }) => exitCode !== 3))).toBe(
    '>=0.101.0,<=0.115.1',
  );
});

test('bounds the output that it keeps, but sees a difference after the cut', async () => {
  const text = `print (1..21 | each { '' | fill --width 50000 } | str join); print (version).minor`;
  const results = await matrix(TWO, script(text));
  expect(results.map(({ stdout, isCut }) => [stdout.length, isCut])).toEqual(
    Array(2).fill([MAX_KEPT_BYTES, true]),
  );
  expect(groupResults(results)).toHaveLength(2);
  expect(notesOn(results[1], results[0]).at(-1)).toContain('only after the cut');
});

test('with a write grant, runs one version at a time', async () => {
  const log = join(tempFolder({ log: '' }), 'log');
  const text = `'(' | save --append ${log}; sleep 200ms; ')' | save --append ${log}`;
  await matrix(TWO, script(text, { grants: { write: [log] } }));
  expect(readFileSync(log, 'utf8')).toBe('()()');
});

test('gives each version a draft of its own', async () => {
  const draftFolder = tempFolder({ 'a.txt': 'a' });
  const results = await matrix(TWO, script('mv a.txt b.txt; open b.txt'), { draftFolder });
  expect(results.map(({ stdout }) => stdout.trim())).toEqual(['a', 'a']);
  expect(readdirSync(draftFolder)).toEqual(['a.txt']);
});

test('once stopped, ends what runs and starts no more', async () => {
  const stopper = new AbortController();
  const results = await matrix(TWO, script('sleep 1hr', { grants: { write: [tempFolder()] } }), {
    signal: stopper.signal,
    onEvent: ({ type }) => type === 'working' && stopper.abort(),
  });
  expect(results.map(({ outcome }) => outcome)).toEqual(['stopped']);
});

test.each([
  ['1', '# /// tidepool\n# {\n#   nu-version: "0.101.0"\n# }\n# ///\n\n1'],
  [header('{nu-version: "0.99"}'), header('{nu-version: "0.101.0"}')],
  [header('{package: {nu-version: "0.99"}}'), header('{package: {nu-version: "0.101.0"}}')],
])('declares a range in %j', async (before, after) => {
  expect(await declareRange(before, '0.101.0')).toBe(after);
});

test('a stop while the draft is being copied is a result', async () => {
  const trial = {
    request: script('1'),
    draftFolder: tempFolder({ a: '' }),
    signal: AbortSignal.abort(),
    onEvent() {},
  };
  expect(await tryVersion('0.115.1', trial)).toMatchObject({ outcome: 'stopped' });
});
