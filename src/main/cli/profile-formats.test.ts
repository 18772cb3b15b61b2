import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, it, onTestFinished } from 'vitest';
import { tidepool } from '../../../testing/cli';
import { tempFolder, writeFiles } from '../../../testing/files';
import { plainNu } from '../../../testing/plain-nu';
import { provideShell } from '../../../testing/shells';
import { parseProfileFile } from '../../shared/profile-file';
import { installationPath } from '../store/installation';

const SCRIPT =
  'def fib [n] { if $n < 2 { $n } else { (fib ($n - 1)) + (fib ($n - 2)) } }\n\nlet all = 1..3 | par-each { fib 5 }\n\nsleep 20ms\nfib 6\n';

async function profile(...flags: string[]) {
  const cwd = tempFolder({ 'a.nu': SCRIPT });
  const result = await tidepool(['profile', ...flags, 'out', 'a.nu'], { cwd });
  return { ...result, path: join(cwd, 'out'), written: readFileSync(join(cwd, 'out'), 'utf8') };
}

describe('a deep profile', () => {
  it("is valid under speedscope's published schema, with events that nest in time order", async () => {
    const file = JSON.parse(
      (await profile('--deep', '--format', 'speedscope', '--output')).written,
    );
    const schema = JSON.parse(
      readFileSync(
        installationPath('node_modules/speedscope/dist/release/file-format-schema.json'),
        'utf8',
      ),
    );
    const validate = new Ajv({ strict: false }).compile(schema);
    expect([validate(file), validate.errors]).toEqual([true, null]);
    expect(validate({ ...file, shared: {} })).toBe(false);

    const { events } = file.profiles[0];
    const open = [];
    for (const { type, frame } of events) {
      if (type === 'O') open.push(frame);
      else expect(open.pop()).toBe(frame);
    }
    const times = events.map(({ at }) => at);
    expect([open, times]).toEqual([[], times.toSorted((a, b) => a - b)]);
    expect(file.shared.frames.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['(start)', '5: sleep 20ms', 'fib', 'sleep']),
    );
  });

  it("is written in Chrome's trace format", async () => {
    const { traceEvents } = JSON.parse(
      (await profile('--deep', '--format', 'trace', '--output')).written,
    );
    const sleep = traceEvents.find(({ name }) => name === 'sleep');
    expect(sleep).toMatchObject({ ph: 'X', pid: 1, args: { file: 'a.nu', line: 5 } });
    expect(sleep.dur).toBeGreaterThanOrEqual(19_000);
  });

  it('lists its commands, and opens again', async () => {
    const { written, stdout, stderr } = await profile('--deep', '--output');
    expect([stdout, stderr]).toEqual([
      '8\n',
      expect.stringMatching(/self +total +calls.*1 +sleep.*slows the run/s),
    ]);
    expect({ formatVersion: 1, ...parseProfileFile(written) }).toEqual(JSON.parse(written));
    expect(() => parseProfileFile('{"formatVersion": 2}')).toThrow('newer');
    expect(() => parseProfileFile('{"nuVersion": 1}')).toThrow('nuVersion');
  });
});

it('a profile can be repeated', async () => {
  const { stdout, stderr } = await profile('--repeat', '3', '--output');
  expect([stdout, stderr]).toEqual([
    '8\n8\n8\n',
    expect.stringMatching(/median +least +most +block, over 3 runs/),
  ]);
});

it.runIf(process.platform === 'linux')(
  'a file below /dev/shm is replaced like any other',
  async () => {
    const folder = mkdtempSync('/dev/shm/tidepool-test-');
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFiles(folder, { 'a.nu': '1', out: 'earlier' });
    const { exitCode } = await tidepool(
      ['profile', '--export-script', join(folder, 'out'), 'a.nu'],
      { cwd: folder },
    );
    expect(exitCode).toBe(0);
    expect(readFileSync(join(folder, 'out'), 'utf8')).not.toContain('earlier');
  },
);

it.each(['0.91.0', '0.115.1'])('the exported script times itself on a bare %s', async (version) => {
  const { stdout, stderr } = plainNu(await provideShell(version), [
    (await profile('--echo', '--export-script')).path,
  ]);
  expect(stdout.trim()).toBe('8');
  expect(stderr).toMatch(/\+ sleep 20ms\n\+ fib 6\n# \d+(ms|sec).*, lines 5-6: sleep 20ms\n$/);
});
