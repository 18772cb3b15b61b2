import { expect, it } from 'vitest';
import { provideShell } from '../../../testing/shells';
import { commandAt, compareReferences, searchCommands } from '../../shared/reference';
import { readReference } from './read-reference';

it('reads, searches and compares the commands of real versions', async () => {
  await provideShell('0.91.0');
  const [old, latest] = await Promise.all(
    ['0.91.0', '0.115.1'].map((nuVersion) => readReference({ nuVersion }, {})),
  );
  for (const { commands } of [old, latest]) {
    const names = (query: string) => searchCommands(commands, query).map(({ name }) => name);
    expect(commands.length).toBeGreaterThan(300);
    expect(names('__tidepool')).toEqual([]);
    expect(names('sort').slice(0, 2)).toEqual(['sort', 'sort-by']);
    expect(names('deduplicate')).toContain('uniq');
    expect(names('filesystem')).toContain('mkdir');
    expect(searchCommands(commands, 'math sum')[0].examples[0]).toMatchObject({
      code: '[1 2 3] | math sum',
      result: '6',
    });
  }
  expect(compareReferences(old, latest)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: 'chunks', change: 'added' }),
      expect.objectContaining({ name: 'register', change: 'removed' }),
      expect.objectContaining({ name: 'get', addedFlags: expect.arrayContaining(['--optional']) }),
    ]),
  );
});

it.each([
  ['ls | st‸r trim --left', 'str trim'],
  ['ls | str trim --le‸ft', 'str trim'],
  ['ls‸ | str trim', 'ls'],
  ['let x = (ls ‸str)', 'ls'],
  ['‸$x | ls', undefined],
])('finds the command at the cursor in %s', (line, name) => {
  expect(commandAt(line.replace('‸', ''), line.indexOf('‸'), ['ls', 'str', 'str trim'])).toBe(name);
});
