import { expect, test } from 'vitest';
import { findPlaces, positionIn } from './find-places';

test.each([
  [
    '   ╭─[/my files/a.nu:3:7]',
    '/my files/a.nu:3:7',
    { file: '/my files/a.nu', line: 3, byteColumn: 7 },
  ],
  [
    '   ,-[C:\\sea\\tool:1:2]',
    'C:\\sea\\tool:1:2',
    { file: 'C:\\sea\\tool', line: 1, byteColumn: 2 },
  ],
  ['failed (a.nu:12).', 'a.nu:12', { file: 'a.nu', line: 12, byteColumn: 1 }],
])('finds the place in %s', (text, written, expected) => {
  const places = findPlaces(text);
  expect(places).toMatchObject([expected]);
  expect(places.map(({ start, end }) => text.slice(start, end))).toEqual([written]);
});

test('takes neither a time nor an address for a place', () => {
  expect(findPlaces('[12:30:45] localhost:8080')).toEqual([]);
});

test('turns a column in bytes into the editor’s', () => {
  const positions = findPlaces('a.nu:2:11').map((place) => positionIn('1\n"é😀"; x', place));
  expect(positions).toEqual([{ lineNumber: 2, column: 8 }]);
});
