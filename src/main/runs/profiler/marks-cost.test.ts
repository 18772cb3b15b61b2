import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../../testing/files';
import { runToEnd, script } from '../../../../testing/runs';

test('without a terminal, a mark does not make Nushell start tput', async () => {
  async function tputCalls(blocks: number): Promise<number> {
    const folder = tempFolder({ tput: '#!/bin/sh\nprintf x >> "$0.log"; exit 1', 'tput.log': '' });
    chmodSync(join(folder, 'tput'), 0o755);
    const grants = { write: [folder], env: [{ name: 'PATH', value: folder }] };
    const text = `${'let a = 1\n\n'.repeat(blocks)}[1]`;
    expect((await runToEnd(script(text, { profile: true, grants }))).exitCode).toBe(0);
    return readFileSync(join(folder, 'tput.log'), 'utf8').length;
  }
  const few = await tputCalls(1);
  // The table at the end does ask, which shows that the stand-in is found.
  expect(few).toBeGreaterThan(0);
  expect(await tputCalls(20)).toBe(few);
});
