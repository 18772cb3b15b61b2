import { existsSync, mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { editedDraft, listed, shell, snapshot } from '../../../../testing/drafts';
import { tempFolder } from '../../../../testing/files';
import { failureOf, scratchFolders } from '../../../../testing/shell-sources';
import type { Progress } from '../../../shared/progress';
import { dataPath } from '../../store/folders';
import { createDraft, emptyDraft } from './draft';

afterEach(() => void vi.unstubAllEnvs());

describe('making a draft', () => {
  test('copies content, modes, times and links, with progress, and leaves nothing behind', async () => {
    const folder = tempFolder({ 'a "é".txt': 'one', 'bin/run': 'two' });
    shell(folder, 'chmod 750 bin bin/run; touch -t 200102030405 bin/run; ln -s ../elsewhere out');
    const before = scratchFolders();
    const progress: Progress[] = [];
    const draft = await createDraft(folder, { onProgress: (step) => progress.push(step) });
    const copy = draft.workingFolder.path;

    expect(draft.workingFolder.shownAt).toBe(folder);
    expect(snapshot(copy)).toEqual(snapshot(folder));
    expect(statSync(join(copy, 'bin/run')).mtime).toEqual(statSync(join(folder, 'bin/run')).mtime);
    expect(progress.at(-1)).toMatchObject({ doneBytes: 6, totalBytes: 6 });
    expect(await draft.changes()).toEqual([]);
    await draft.discard();
    expect(scratchFolders()).toEqual(before);
  });

  test('leaves out pipes and names that are not UTF-8, and says so', async () => {
    const folder = tempFolder({ kept: '' });
    shell(folder, `mkfifo pipe; touch "$(printf 'caf\\351')" || true`);
    const notices: string[] = [];
    const draft = await createDraft(folder, { onNotice: (notice) => notices.push(notice) });
    expect(Object.keys(snapshot(draft.workingFolder.path))).toEqual(['kept']);
    expect(notices).toContain('Left out of the draft: pipe. It is a socket, a pipe or a device.');
    expect(await draft.changes()).toEqual([]);
  });

  test('refuses a folder over the limit before copying anything', async () => {
    const folder = tempFolder();
    shell(folder, 'dd if=/dev/null of=sparse bs=1 seek=2000000001 2>/dev/null');
    const before = scratchFolders();
    expect((await failureOf(createDraft(folder))).message).toContain('over 2.00 GB');
    expect(scratchFolders()).toEqual(before);
  });

  test("refuses a file, a missing folder and Tidepool's own", async () => {
    const folder = tempFolder({ file: '' });
    mkdirSync(dataPath(), { recursive: true });
    const reason = async (path: string) => (await failureOf(createDraft(path))).message;
    expect(await reason(join(folder, 'file'))).toContain('not a folder');
    expect(await reason(join(folder, 'absent'))).toContain('no such folder');
    expect(await reason(dataPath())).toContain("Tidepool's own data");
  });

  test('can be cancelled in the middle', async () => {
    const folder = tempFolder({ a: 'x'.repeat(1e6), b: 'y'.repeat(1e6) });
    const before = scratchFolders();
    const controller = new AbortController();
    const making = createDraft(folder, {
      signal: controller.signal,
      onProgress: ({ doneBytes }) => doneBytes && controller.abort(),
    });
    expect((await failureOf(making)).code).toBe('cancelled');
    expect(scratchFolders()).toEqual(before);
  });

  test("neither shows nor changes Tidepool's own folders inside it", async () => {
    const folder = tempFolder({ 'real/home/data/settings.json': '{}' });
    shell(folder, 'ln -s real alias');
    vi.stubEnv('TIDEPOOL_HOME', join(folder, 'alias/home'));
    const draft = await createDraft(folder);
    expect(Object.keys(snapshot(draft.workingFolder.path))).toEqual(['alias', 'real', 'real/home']);

    shell(
      draft.workingFolder.path,
      'mkdir real/home/data forged; echo {} > real/home/data/grants.json; rm alias; ln -s forged alias',
    );
    const { applied, refused } = await draft.apply();
    expect(applied).toEqual(['forged']);
    expect(refused.map(({ path }) => path)).toContain('alias');
    expect(existsSync(dataPath('grants.json'))).toBe(false);
    expect(existsSync(dataPath('settings.json'))).toBe(true);
  });
});

describe('changes', () => {
  test('are found by content and mode, whatever the times say', async () => {
    const { draft } = await editedDraft(
      { hidden: 'aaa', touched: 'same', mode: '', 'gone/file': '' },
      `cp -p hidden time; printf bbb > hidden; touch -r time hidden; rm time
       printf same > touched; chmod 600 mode; rm -r gone; mkdir -p empty new/deep; touch new/deep/file`,
    );
    expect(await listed(draft)).toEqual([
      'added folder empty',
      'deleted file gone/file',
      'changed file hidden',
      'changed file mode',
      'added file new/deep/file',
    ]);
  });

  test('point out what would run later', async () => {
    const risky = [
      '.GIT/hooks/post-merge',
      '.bashrc',
      '.envrc',
      '.git/config',
      '.git/hooks/pre-commit',
      '.git/modules/lib/hooks/pre-push',
      '.github/workflows/ci.yml',
      '.vscode/tasks.json',
      'package.json',
      'sub/.git',
      'tool',
    ];
    const plain = ['.git/index', 'notes.txt', 'src/hooks/use.ts', 'src/config'];
    const { draft } = await editedDraft(
      {},
      `for f in ${[...risky, ...plain].join(' ')}; do mkdir -p $(dirname $f); touch $f; done; chmod +x tool`,
    );
    const warned = (await draft.changes()).filter(({ warning }) => warning);
    expect(warned.map(({ path }) => path)).toEqual(risky);
  });

  test('have two sides, or a reason why not', async () => {
    const secret = tempFolder({ key: 'secret' });
    const { draft, folder } = await editedDraft(
      { text: 'old', gone: 'bye', mode: '', moved: 'old' },
      `printf new > text; rm gone; chmod 600 mode; printf new > moved; printf 'a\\0\\0b.' > binary
       ln -s ${secret} out; mkfifo pipe`,
      'chmod 644 mode',
    );
    shell(folder, 'printf other > moved');
    expect(await draft.content('text')).toEqual({ before: 'old', after: 'new' });
    expect(await draft.content('gone')).toEqual({ before: 'bye' });
    expect((await draft.content('mode')).unshowable).toContain('from 644 to 600');
    expect((await draft.content('moved')).unshowable).toContain('has changed since');
    expect((await draft.content('binary')).unshowable).toBe('A binary file');
    expect((await draft.content('pipe')).unshowable).toContain('a pipe');
    expect(await draft.content('out')).toEqual({ after: `A link to ${secret}\n` });
    expect(await draft.content('out/key')).toEqual({});
    expect((await failureOf(draft.content('../key'))).code).toBe('usage');
  });
});

describe("an ordinary run's files", () => {
  test('are saved without overwriting', async () => {
    const draft = emptyDraft();
    shell(draft.workingFolder.path, 'mkdir out; echo 1 > out/a; echo 2 > out/b; echo 3 > c');
    const destination = tempFolder({ 'out/b': 'mine' });
    const result = await draft.saveTo(destination, ['out/a', 'out/b']);
    expect(result).toMatchObject({ applied: ['out/a'], refused: [{ path: 'out/b' }] });
    expect(snapshot(destination)).toEqual({
      out: expect.any(String),
      'out/a': expect.stringMatching(/ 1\n$/),
      'out/b': expect.stringMatching(/ mine$/),
    });

    const fresh = join(tempFolder(), 'new');
    expect((await draft.saveTo(fresh)).applied).toEqual(['c', 'out/a', 'out/b']);
    expect(snapshot(fresh)).toEqual(snapshot(draft.workingFolder.path));
    expect((await failureOf(draft.saveTo(dataPath('inside')))).code).toBe('bad-file');
    expect((await failureOf(draft.apply())).code).toBe('usage');
  });
});
