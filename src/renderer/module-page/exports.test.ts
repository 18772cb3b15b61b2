import { expect, test } from 'vitest';
import { chosenExport, filterExports, listExports } from './exports';

const exports = listExports({
  commands: [],
  constants: [{ name: 'PORTS', type: 'list<string>' }],
  aliases: [{ name: 'hw', expansion: 'tide high', description: 'The next high tide' }],
  submodules: [{ name: 'tide', description: '' }],
});

test.each([
  ['', ['PORTS', 'hw', 'tide']],
  ['TIDE ', ['tide', 'hw']],
  ['hw next', ['hw']],
  ['moon', []],
])('filters by %j, names first', (query, names) => {
  expect(filterExports(exports, query).map(({ name }) => name)).toEqual(names);
});

test('falls back to the first when the chosen export is gone', () => {
  expect(chosenExport(exports, 'alias hw')?.name).toBe('hw');
  expect(chosenExport(exports, 'command hw')?.name).toBe('PORTS');
});
