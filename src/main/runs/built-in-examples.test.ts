import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plainNu } from '../../../testing/plain-nu';
import { runToEnd, script } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';
import { parseNuon, toValue } from '../nu/nuon';
import { DEFAULT_NU_VERSION } from '../shells/default-version';

const SAMPLE_SIZE = 24;
const NEEDS_THE_OUTSIDE = /\b(http|input|keybindings|commandline|history)\b/;
/** Two plain runs of these differ too. */
const VARIES = /\b(date now|random|mktemp|timeit|tee \{[^}]*print)\b/;

const listing =
  'scope commands | get examples | flatten | where ($it.result? | describe) != nothing | get example | each { encode base64 } | to json';
const all: string[] = JSON.parse(
  plainNu(await provideShell(DEFAULT_NU_VERSION), ['-c', listing]).stdout,
).map((encoded) => Buffer.from(encoded, 'base64').toString());
const usable = [...new Set(all)].filter((code) => {
  const words = code.replace(/(["']).*?\1/g, '');
  return !NEEDS_THE_OUTSIDE.test(words) && !VARIES.test(words);
});
const [sample] = fc.sample(
  fc.shuffledSubarray(usable, { minLength: SAMPLE_SIZE, maxLength: SAMPLE_SIZE }),
  { seed: 7, numRuns: 1 },
);

it('there are examples to try', () => {
  expect(usable.length).toBeGreaterThan(1000);
});

const examples = process.env.npm_lifecycle_event === 'test:examples' ? usable : sample;

it.concurrent.each(examples)('%j gives the same plain, profiled and captured', async (code) => {
  const run = async (text: string, more = {}) => {
    const { stdout, exitCode, events } = await runToEnd(script(`null\n\n${text}\n`, more));
    return {
      // A hex dump's first line tells whether its bytes were streamed, which capturing can change.
      printed: { stdout: stdout.replace(/^Length: .*/, ''), exitCode },
      values: events.filter((event) => event.type === 'value'),
    };
  };
  const [plain, profiled, captured] = [
    await run(code),
    await run(code, { profile: true }),
    await run(code, { capture: {} }),
  ];
  expect(profiled.printed).toEqual(plain.printed);
  expect(captured.printed).toEqual(plain.printed);

  // Printing rounds numbers and shortens cells, so the captured value is compared too.
  const { value, source } = captured.values.at(-1);
  if (value && source.index > 0) {
    const { printed } = await run(`${code.trimEnd()}\n| to nuon`);
    expect(value).toEqual(toValue(parseNuon(printed.stdout)));
  }
});
