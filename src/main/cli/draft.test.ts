import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { tidepool } from '../../../testing/cli';
import { snapshot } from '../../../testing/drafts';
import { tempFolder } from '../../../testing/files';
import { leftoverScratch } from '../../../testing/runs';

const EDIT = '"new" | save -f notes.txt; rm old.txt; "x" | save .envrc; print done';

async function tryOn(code: string, ...options: string[]) {
  const folder = tempFolder({ 'notes.txt': 'old', 'old.txt': '' });
  const original = snapshot(folder);
  const script = join(tempFolder({ 'edit.nu': code }), 'edit.nu');
  return { folder, original, ...(await tidepool(['run', '--draft', folder, ...options, script])) };
}

it('names --draft when a run leaves files, which links to granted ones are not', async () => {
  // The pause is ample time to get hold of the working folder, even on a busy machine.
  const cwd = tempFolder({
    'data/in.txt': 'kelp',
    'reads.nu': 'sleep 1sec; open data/in.txt | ignore',
    'writes.nu': 'sleep 1sec; open data/in.txt | save "data/out\\n"',
  });
  const stderrOf = async (...args: string[]) =>
    (await tidepool(['run', '--allow-read', 'data/in.txt', ...args], { cwd })).stderr;
  const notice = /^tidepool: Discarded data\/out\\u\{a\}, .* --draft FOLDER --apply\n$/m;
  expect(
    await Promise.all([
      stderrOf('reads.nu'),
      stderrOf('writes.nu'),
      stderrOf('--no-sandbox', 'writes.nu'),
    ]),
  ).toEqual(['', expect.stringMatching(notice), expect.stringMatching(notice)]);
});

describe('--draft', () => {
  it('lists the changes on standard error, and leaves the folder alone', async () => {
    const { folder, original, stdout, stderr, exitCode } = await tryOn(EDIT);
    expect({ stdout, exitCode }).toEqual({ stdout: 'done\n', exitCode: 0 });
    expect(stderr).toMatch(
      /added {4}\.envrc {2}! .+\n {2}changed {2}notes.txt\n {2}deleted {2}old.txt/,
    );
    expect(snapshot(folder)).toEqual(original);
    expect(leftoverScratch()).toEqual([]);
  });

  it('with --apply keeps them, and names the command that undoes them', async () => {
    const { folder, original, stderr } = await tryOn(EDIT, '--apply');
    expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('new');
    const [, id] = /To undo: tidepool undo (\w+)/.exec(stderr) ?? [];
    expect(await tidepool(['undo', id])).toMatchObject({
      stdout: `Undid 3 changes in ${folder}.\n`,
      exitCode: 0,
    });
    expect(snapshot(folder)).toEqual(original);
    expect((await tidepool(['undo', id])).exitCode).toBe(125);
  });

  it('applies nothing after a failure', async () => {
    const { folder, original, stderr, exitCode } = await tryOn(`${EDIT}; exit 3`, '--apply');
    expect(exitCode).toBe(3);
    expect(stderr).toContain('the run did not succeed');
    expect(snapshot(folder)).toEqual(original);
  });

  it('exits 125 after a refusal, and lets no name forge a line', async () => {
    const code = '^ln -s .. up; "" | save "a\\n  deleted  b"';
    const { stderr, exitCode } = await tryOn(code, '--apply');
    expect(exitCode).toBe(125);
    expect(stderr).toContain('Did not apply up. It is a link that may lead out of the folder.');
    expect(stderr).toContain('a\\u{a}  deleted  b');
  });
});
