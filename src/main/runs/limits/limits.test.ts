import { describe, expect, it } from 'vitest';
import { tempFolder } from '../../../../testing/files';
import { isSleeping, runToEnd, script, uniqueSeconds } from '../../../../testing/runs';

const MB = 1e6;
const HOARD = 'mut text = "x"; loop { $text = $text + $text }';

describe('the message names the limit that was hit', () => {
  it('time', async () => {
    expect(await runToEnd(script('loop {}', { timeoutMs: 200 }))).toMatchObject({
      exitCode: 124,
      limit: { message: 'It reached its time limit of 200 ms.' },
    });
  });

  it('memory, in one process', async () => {
    expect((await runToEnd(script(HOARD, { memoryBytes: 200 * MB }))).limit).toEqual({
      kind: 'memory',
      message: 'It reached its memory limit of 200 MB.',
    });
  });

  it('memory, which is 2 GiB by default', async () => {
    expect((await runToEnd(script('^sh -c "ulimit -d"'))).stdout).toBe(`${2 * 1024 ** 2}\n`);
  });

  it('memory, spread over several', async () => {
    const hold =
      'let a = "" | fill --width 60000 --character x; let b = 1..700 | each { $a + "y" }; sleep 10min';
    const text = `^sh -c 'for n in 1 2 3 4 5 6; do nu -n -c "$0" & done; wait' '${hold}'`;
    expect((await runToEnd(script(text, { memoryBytes: 200 * MB }))).limit.kind).toBe('memory');
  });

  it('processes', async () => {
    const seconds = uniqueSeconds();
    const { limit } = await runToEnd(
      script(`^sh -c "for n in $(seq 12); do sleep ${seconds} & done; wait"`, { maxProcesses: 10 }),
    );
    expect(limit.message).toBe('It reached its limit of 10 processes.');
    await expect.poll(() => isSleeping(seconds), { timeout: 10_000 }).toBe(false);
  });

  it.each(['$env.PWD', '$env.HOME', '$env.TMPDIR'])('scratch space, in %s', async (folder) => {
    const { limit } = await runToEnd(
      script(`^head -c 3000000 /dev/zero | save $"(${folder})/big"`, { scratchBytes: 1024 ** 2 }),
    );
    expect(limit.message).toBe('It reached its scratch space limit of 1 MiB.');
  });

  it('scratch space, in a working folder that is kept', async () => {
    const text = 'for n in 1..60 { ^head -c 2000000 /dev/zero | save $"($n).bin"; sleep 50ms }';
    expect(
      (
        await runToEnd(script(text, { scratchBytes: 5 * MB }), {
          workingFolder: { path: tempFolder() },
        })
      ).limit.kind,
    ).toBe('scratch');
  });
});

it('a run within its limits is left alone', async () => {
  const limits = { memoryBytes: 200 * MB, maxProcesses: 2, scratchBytes: MB, timeoutMs: 60_000 };
  expect(await runToEnd(script('"x" | save a; ^sleep 0.3', limits))).toMatchObject({
    exitCode: 0,
    limit: undefined,
  });
});
