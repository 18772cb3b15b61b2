import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { editedDraft, listed, shell, snapshot } from '../../../../testing/drafts';
import { tempFolder } from '../../../../testing/files';
import { failureOf } from '../../../../testing/shell-sources';
import { dataPath } from '../../store/folders';
import { listUndos, undoApply } from './undo';

/** While it is set, a new file in a folder that it matches runs out of space when it is written. */
const fullDisk = vi.hoisted(() => ({ at: undefined as RegExp | undefined }));

vi.mock('node:fs/promises', async (importOriginal) => {
  const real = await importOriginal<typeof import('node:fs/promises')>();
  const open: typeof real.open = async (path, flags, mode) => {
    const file = await real.open(path, flags, mode);
    if (flags === 'wx' && fullDisk.at?.test(String(path))) {
      file.appendFile = async () => {
        await file.write('half');
        throw Object.assign(new Error('No space left on device'), { code: 'ENOSPC' });
      };
    }
    return file;
  };
  return { ...real, open };
});

beforeEach(() => void vi.stubEnv('TIDEPOOL_HOME', tempFolder()));
afterEach(() => {
  fullDisk.at = undefined;
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

const pathsOf = (refused: { path: string }[]): string[] => refused.map(({ path }) => path);

describe('apply', () => {
  test('takes any tree to any other, and undo takes it back', async () => {
    const shapes = [
      ':',
      'echo one > @',
      'echo two > @',
      'echo one > @; chmod 755 @',
      'ln -s nowhere @',
      'mkdir @',
      'mkdir @; echo one > @/x',
      'mkdir -p @/x; echo two > @/x/y; chmod 555 @/x',
      'mkdir @; ln -s ../nowhere @/x; chmod 700 @',
    ];
    const names = Array.from({ length: 12 }, (_, index) => `n${index}`);
    const tree = fc
      .array(fc.constantFrom(...shapes), { minLength: names.length, maxLength: names.length })
      .map((chosen) =>
        chosen.map((shape, index) => shape.replaceAll('@', names[index])).join('\n'),
      );
    const roundTrip = fc.asyncProperty(tree, tree, async (from, to) => {
      const { draft, folder, original } = await editedDraft(
        {},
        `chmod -R u+w .; rm -rf ./*\n${to}`,
        from,
      );
      const changes = await listed(draft);
      expect((await draft.apply()).refused).toEqual([]);
      expect(snapshot(folder)).toEqual(snapshot(draft.workingFolder.path));
      expect(await draft.changes()).toEqual([]);
      expect((await undoApply()).refused).toEqual([]);
      expect(snapshot(folder)).toEqual(original);
      expect(await listed(draft)).toEqual(changes);
    });
    await fc.assert(roundTrip, { numRuns: 15, seed: 1, endOnFailure: true });
  });

  test('takes only what is chosen, with the folders that go with it', async () => {
    const { draft, folder } = await editedDraft(
      { 'old/a': '', 'old/b': '' },
      'rm -r old; mkdir -p new/deep; touch new/deep/a new/b',
    );
    expect(await draft.apply(['new/deep/a', 'old/a', 'absent'])).toMatchObject({
      applied: ['new/deep/a', 'old/a'],
      refused: [{ path: 'absent' }],
    });
    expect(await listed(draft)).toEqual(['added file new/b', 'deleted file old/b']);
    await draft.apply(['old/b']);
    expect(Object.keys(snapshot(folder))).toEqual(['new', 'new/deep', 'new/deep/a']);
    expect(await draft.apply([])).toEqual({ applied: [], refused: [] });
  });

  test('refuses what was changed, created or removed outside, and applies the rest', async () => {
    const { draft, folder } = await editedDraft(
      { changed: 'aaa', removed: '', deleted: '', touched: '', 'dir/a': '' },
      'for f in changed removed created touched; do echo draft > $f; done; rm -r deleted dir',
    );
    shell(
      folder,
      `cp -p changed time; printf bbb > changed; touch -r time changed; rm time removed
       echo mine > created; echo mine > deleted; touch touched dir/mine`,
    );
    const outside = snapshot(folder);
    const { applied, refused } = await draft.apply();
    expect(applied).toEqual(['dir/a', 'touched']);
    expect(pathsOf(refused)).toEqual(['changed', 'created', 'deleted', 'dir', 'removed']);
    await undoApply();
    expect(snapshot(folder)).toEqual(outside);
  });

  test('never writes or deletes through a link in the real folder', async () => {
    const elsewhere = tempFolder({ a: 'same', b: 'same' });
    const untouched = snapshot(elsewhere);
    const { draft, folder } = await editedDraft(
      { 'dir/a': 'same', 'dir/b': 'same' },
      'echo new > dir/a; rm dir/b; touch dir/c; mkdir dir/d; rm file out; echo new > file; mkdir out; touch out/e',
      `ln -s ${elsewhere}/a file; ln -s ${elsewhere} out`,
    );
    shell(folder, `rm -r dir; ln -s ${elsewhere} dir`);
    expect(pathsOf((await draft.apply(['out/e'])).refused)).toEqual(['out/e']);
    const { applied, refused } = await draft.apply();
    expect(applied).toEqual(['file', 'out', 'out/e']);
    expect(pathsOf(refused)).toEqual(['dir/a', 'dir/b', 'dir/c', 'dir/d']);
    expect(snapshot(elsewhere)).toEqual(untouched);
  });

  test('refuses new links that lead out, however indirectly, and pipes', async () => {
    const { draft } = await editedDraft(
      { 'dir/file': '' },
      `ln -s ../dir/file dir/fine; ln -s . self; ln -s ${tempFolder()} absolute; ln -s ../.. dir/up
       ln -s self/.. sly; ln -s old/file through; ln -s loop loop; mkfifo pipe`,
      'ln -s .. old',
    );
    const warned = (await draft.changes()).filter(({ warning }) => warning);
    const { applied, refused } = await draft.apply();
    expect(applied).toEqual(['dir/fine', 'self']);
    expect(pathsOf(refused)).toEqual(['absolute', 'dir/up', 'loop', 'pipe', 'sly', 'through']);
    expect(pathsOf(warned)).toEqual(pathsOf(refused));
  });

  test('drops setuid bits, and leaves the other names of a hard-linked file alone', async () => {
    const other = join(tempFolder({ file: 'shared' }), 'file');
    const { draft, folder } = await editedDraft(
      {},
      'echo new > linked; touch tool; chmod 6755 tool',
      `ln ${other} linked`,
    );
    await draft.apply();
    expect(statSync(join(folder, 'tool')).mode & 0o7777).toBe(0o755);
    expect(readFileSync(other, 'utf8')).toBe('shared');
  });

  test.each([
    ['the backups', /undo/],
    ['the folder', /^(?!.*undo)/],
  ])('loses nothing when the disk of %s is full', async (_, at) => {
    const { draft, folder, original } = await editedDraft({ a: 'old' }, 'echo new > a');
    fullDisk.at = at;
    expect(await draft.apply()).toEqual({
      applied: [],
      refused: [{ path: 'a', reason: expect.stringContaining('The disk is full') }],
    });
    expect(snapshot(folder)).toEqual(original);
    expect(readdirSync(dataPath('undo'))).toEqual([]);
    fullDisk.at = undefined;
    expect((await draft.apply()).applied).toEqual(['a']);
  });
});

describe('undo', () => {
  test('brings back a folder whose replacement could not be written', async () => {
    const { draft, folder, original } = await editedDraft(
      { 'a/b': 'old' },
      'rm -r a; echo new > a',
    );
    fullDisk.at = /^(?!.*undo)/;
    const { undoId } = await draft.apply();
    fullDisk.at = undefined;
    await undoApply(undoId);
    expect(snapshot(folder)).toEqual(original);
  });

  test('refuses what has changed since, and can be tried again', async () => {
    const { draft, folder, original } = await editedDraft(
      { a: 'old', b: 'old' },
      'echo new | tee a b',
      'touch -t 200102030405 a',
    );
    const { undoId } = await draft.apply();
    await draft.discard();
    shell(folder, 'echo mine > b');
    expect(await undoApply()).toMatchObject({ restored: ['a'], refused: [{ path: 'b' }] });
    expect(readFileSync(join(folder, 'b'), 'utf8')).toBe('mine\n');
    expect(statSync(join(folder, 'a')).mtime.getFullYear()).toBe(2001);
    expect(await listUndos()).toMatchObject([{ id: undoId, folder, changeCount: 1 }]);

    shell(folder, 'echo new > b');
    expect(await undoApply(undoId)).toEqual({ restored: ['b'], refused: [] });
    expect(snapshot(folder)).toEqual(original);
    expect((await failureOf(undoApply())).message).toBe('There is no apply to undo.');
    expect((await failureOf(undoApply('../..'))).code).toBe('usage');
  });

  test('does not restore a damaged backup, or guess past a journal that it cannot read', async () => {
    const { draft, folder } = await editedDraft({ a: 'old' }, 'echo new > a');
    const backups = dataPath('undo', (await draft.apply()).undoId ?? '');
    const [backup] = readdirSync(backups).filter((name) => name !== 'journal.json');
    writeFileSync(join(backups, backup), 'bad');
    expect(pathsOf((await undoApply()).refused)).toEqual(['a']);
    expect(readFileSync(join(folder, 'a'), 'utf8')).toBe('new\n');
    writeFileSync(join(backups, 'journal.json'), '{"version":2}');
    expect((await failureOf(undoApply())).hint).toContain(backups);
  });

  test('goes back from the latest, and expires after 14 days', async () => {
    const { draft } = await editedDraft({}, 'touch a b c');
    vi.useFakeTimers({ toFake: ['Date'] });
    const applyOn = async (day: number, path: string) => {
      vi.setSystemTime(new Date(2030, 0, day));
      return (await draft.apply([path])).undoId;
    };
    await applyOn(1, 'a');
    const kept = [await applyOn(10, 'b'), await applyOn(16, 'c')];
    expect((await listUndos()).map(({ id }) => id)).toEqual(kept.toReversed());
    expect((await undoApply()).restored).toEqual(['c']);
    expect((await undoApply()).restored).toEqual(['b']);
  });
});
