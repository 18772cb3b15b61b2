import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { tidepool } from '../../../testing/cli';
import { tempFolder, writeFiles } from '../../../testing/files';
import { readGallery } from './gallery';

describe('what comes with Tidepool', () => {
  it('has a course that passes lesson check', async () => {
    const { stdout, stderr, exitCode } = await tidepool(['lesson', 'check', '--json']);
    expect(exitCode, stdout + stderr).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ lessons: 15, exercises: 49, failed: 0 });
  }, 180_000);

  it('has a gallery whose scripts all run with no grants', async () => {
    const examples = readGallery();
    expect(examples).toHaveLength(10);
    expect(examples[0]).toMatchObject({ name: 'tables.nu', title: 'Ask a table questions' });
    const folder = tempFolder();
    writeFiles(folder, Object.fromEntries(examples.map(({ name, text }) => [name, text])));
    await Promise.all(
      examples.map(async ({ name, text, title, summary }) => {
        expect(text.startsWith(`# ${title}\n# ${summary}\n\n`), name).toBe(true);
        const { stdout, stderr, exitCode } = await tidepool(['run', join(folder, name)]);
        expect(exitCode, `${name}: ${stderr}`).toBe(0);
        expect(stdout, name).not.toBe('');
      }),
    );
  });
});
