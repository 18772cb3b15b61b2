import { expect, test } from 'vitest';
import { parseAddress, sourceName } from './address';

test('options before the source are ours, and those after it are the command’s', () => {
  expect(parseAddress('--tag v1 --nu-version=">=0.107" a/b count up --tag "x y"')).toEqual({
    nuVersion: '>=0.107',
    target: {
      kind: 'command',
      module: { source: 'a/b', tag: 'v1' },
      words: ['count', 'up', '--tag', 'x y'],
    },
  });
});

test.each(['qvx a/b@1 go', 'tidepool x a/b@1 go'])('takes the pasted line %j', (line) => {
  expect(parseAddress(line)).toEqual(parseAddress('a/b@1 go'));
});

test.each([
  ['', 'names no source'],
  ['--branch main', 'names no source'],
  ['--rev', '--rev needs a value'],
  ['--no-sandbox a/b go', '--no-sandbox is not an option'],
])('explains what is wrong with %j', (line, message) => {
  expect(() => parseAddress(line)).toThrow(message);
});

test.each(['o/tides', 'o/tides@v1.2', 'git@host.invalid:tides.git', 'file:///srv/tides.git/'])(
  'names the repository of %s',
  (source) => expect(sourceName(source)).toBe('tides'),
);
