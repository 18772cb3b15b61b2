import { expect, test } from 'vitest';
import { plainNu } from '../../../testing/plain-nu';
import { provideShell } from '../../../testing/shells';
import { quote } from '../../main/nu/strings';
import { cellPath } from './cell-path';

const NAMES = [
  'name',
  'a b',
  'a.b',
  '0',
  '',
  'why?',
  'no!',
  'true',
  'say "hi"',
  'C:\\x',
  'a\nb',
  '$x',
  '(1)',
  'é',
  "it's",
  '#',
];

test.each(['0.101.0', '0.115.1'])('`get` on %s follows each path to its cell', async (version) => {
  const record = NAMES.map((name, index) => `${quote(name)}: [${index}]`).join(', ');
  const gets = NAMES.map((name) => `($value | get ${cellPath([0, name, 0])})`);
  const code = `let value = [{${record}}]; [${gets.join(' ')}] | to json`;
  const { stdout, stderr } = plainNu(await provideShell(version), ['-c', code]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(NAMES.map((_, index) => index));
});
