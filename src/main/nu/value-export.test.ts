import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { plainNu } from '../../../testing/plain-nu';
import { provideShell } from '../../../testing/shells';
import { parseNuon, toValue } from './nuon';
import { toCsv } from './value-csv';
import { toJson, toNuon } from './value-text';

const valueOf = (nuon: string) => toValue(parseNuon(nuon));

const EVERY_TYPE = String.raw`[
  {id: 9223372036854775807, "a b": "say \"hi\"\n\\ $x (1) 🌊", "true": null, "": 1.0, "0": -1500b}
  {wait: 90000000001ns, at: 2020-01-01T00:00:00.123456789+02:00, raw: 0x[00FF], none: 0x[]}
  [[], {}, true, 0.1, "007", "null"]
]`;

async function readBack(code: string, file: string, content: string, version = '0.115.1') {
  const path = join(tempFolder({ [file]: content }), file);
  const shell = await provideShell(version);
  const { stdout, stderr } = plainNu(shell, ['-c', `let file = '${path}'; ${code}`]);
  expect(stderr).toBe('');
  return stdout.trim();
}

test.each(['0.101.0', '0.115.1'])(
  'Nushell %s reads the NUON back as the same value',
  async (version) => {
    const written = toNuon(valueOf(EVERY_TYPE));
    const nuon = await readBack('open $file | to nuon', 'a.nuon', written, version);
    expect(valueOf(nuon)).toEqual(valueOf(EVERY_TYPE));
  },
);

test('the JSON is what `to json` would write', async () => {
  const source = `[${EVERY_TYPE} NaN inf 1..3 $.a.0]`;
  const code = `(open $file) == (${source} | to json | from json)`;
  const json = toJson(valueOf(source));
  expect(await readBack(code, 'a.json', json)).toBe('true');
  expect(json).toContain('9223372036854775807');
  expect(JSON.parse(json)).toHaveLength(5);
});

test('Nushell reads a ragged table back from the CSV', async () => {
  const csv = toCsv(
    valueOf(String.raw`[{"ø": "a,\"b\"\nc", n: -1}, {n: 1.5, size: 2000b, in: {a: [1]}}]`),
  );
  expect(csv.startsWith('\ufeff')).toBe(true);
  expect(JSON.parse(await readBack('open $file | to json', 'a.csv', csv))).toEqual([
    { ø: 'a,"b"\nc', n: -1, size: '', in: '' },
    { ø: '', n: 1.5, size: 2000, in: '{a: [1]}' },
  ]);
});

test.each([
  ['"=1+1"', "'=1+1"],
  ['"@SUM(A1)"', "'@SUM(A1)"],
  ['"-2+3+cmd|x"', "'-2+3+cmd|x"],
  ['" =A1"', "' =A1"],
  ['"007"', '"=""007"""'],
  ['"1e5"', '"=""1e5"""'],
  ['"+44 20 7946"', '"=""+44 20 7946"""'],
  ['"SEPT2"', '"=""SEPT2"""'],
  ['"true"', '"=""true"""'],
  ['9007199254740993', '"=""9007199254740993"""'],
  ['-inf', "'-inf"],
  ['-12', '-12'],
  ['"Brest 2"', 'Brest 2'],
  ['null', '""'],
])('a spreadsheet gets %s as %s', (nuon, cell) => {
  expect(toCsv(valueOf(`[${nuon}]`))).toBe(`\ufeffvalue\r\n${cell}\r\n`);
});

test("a column's name is no formula either", () => {
  expect(toCsv(valueOf('{"=A1": 1}'))).toBe("\ufeff'=A1\r\n1\r\n");
});
