import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { EMPTY_FORM, type FormValues } from '../../shared/command-form';
import type { Parameter } from '../../shared/signature';
import { checkForm } from './check-form';

function parameter(
  name: string,
  kind: Parameter['kind'],
  type: string,
  more?: Partial<Parameter>,
): Parameter {
  return { name, kind, type, required: false, description: '', ...more };
}

const command = {
  name: 'tide at',
  description: '',
  parameters: [
    parameter('port', 'positional', 'string', { required: true }),
    parameter('unit', 'positional', 'string', { defaultValue: '"sea miles"' }),
    parameter('constructor', 'positional', 'int'),
    parameter('days', 'rest', 'int'),
    parameter('step', 'named', 'duration'),
    parameter('loud', 'switch', 'bool'),
  ],
};

const page = {
  address: { source: 'shore/tides', rev: 'abc' },
  name: 'tides',
  importLine: 'use tides *',
};
const check = (fields: FormValues['fields'], more?: Partial<FormValues>) =>
  checkForm(page, command, { ...EMPTY_FORM, fields, ...more });

test('calls a command that is named like the keyword `run` through its module', () => {
  const { call } = checkForm(page, { ...command, name: 'run', parameters: [] }, EMPTY_FORM);
  expect(call?.nushellLine).toBe('tides run');
  expect(call?.target.words).toEqual(['run']);
});

test('makes a call of what is filled in', () => {
  const { call } = check({ port: ['--loud'], '--step': ['5min'], '--loud': ['true'], unit: [''] });
  expect(call?.target.words).toEqual(['tide at', '--step=5min', '--loud', '--', '--loud']);
  expect(call?.nushellLine).toBe('tide at --step 5min --loud "--loud"');
});

test('an empty string is passed only when it is asked for', () => {
  expect(check({}, { passedEmpty: ['port'] }).call?.nushellLine).toBe('tide at ""');
  expect(check({ port: [''] }).call).toBeUndefined();
});

test('a default holds the place of a skipped argument, and without one it is asked for', () => {
  expect(check({ port: ['a'], constructor: ['1'] }).call?.nushellLine).toBe(
    'tide at "a" "sea miles" 1',
  );
  expect(check({ port: ['a'], '...days': ['1'] }).problems).toMatchObject([
    { field: 'constructor' },
  ]);
});

test('reports every bad field at once', () => {
  const { problems, call } = check({ '--step': ['soon'] }, { input: '{a', inputKind: 'nuon' });
  expect(problems.map(({ field }) => field)).toEqual(['port', '--step', '$in']);
  expect(call).toBeUndefined();
});

test.runIf(process.platform !== 'win32')(
  'a shell reads the command line back word for word',
  () => {
    const awkward = `it's "$HOME" \\n; *`;
    const { call } = check({ port: [awkward] }, { input: awkward });
    const script = `tidepool() { printf '%s\\n' "$@"; cat; }; ${call?.cliLine}`;
    expect(execFileSync('sh', ['-c', script], { encoding: 'utf8' }).split('\n')).toEqual([
      'x',
      '--rev',
      'abc',
      '--stdin',
      'shore/tides',
      'tide',
      'at',
      awkward,
      awkward,
    ]);
  },
);
