import type { Parameter } from '../../shared/signature';

export type Control =
  | { kind: 'switch' | 'bool' | 'date' | 'code' }
  | { kind: 'number'; step: '1' | 'any' }
  | { kind: 'quantity'; units: string[]; usualUnit: string }
  | { kind: 'text' | 'path' | 'nuon'; example: string };

const CONTROLS: Record<string, Control> = {
  bool: { kind: 'bool' },
  int: { kind: 'number', step: '1' },
  float: { kind: 'number', step: 'any' },
  number: { kind: 'number', step: 'any' },
  duration: {
    kind: 'quantity',
    units: ['ns', 'us', 'ms', 'sec', 'min', 'hr', 'day', 'wk'],
    usualUnit: 'sec',
  },
  filesize: {
    kind: 'quantity',
    units: ['B', 'kB', 'MB', 'GB', 'TB', 'KiB', 'MiB', 'GiB', 'TiB'],
    usualUnit: 'kB',
  },
  datetime: { kind: 'date' },
  date: { kind: 'date' },
  list: { kind: 'nuon', example: '[a b c]' },
  record: { kind: 'nuon', example: '{name: value}' },
  table: { kind: 'nuon', example: '[[a b]; [1 2]]' },
  'cell-path': { kind: 'text', example: 'users.0.name' },
  range: { kind: 'text', example: '1..10' },
  binary: { kind: 'text', example: '0x[ff 00]' },
  glob: { kind: 'path', example: '**/*.nu' },
  path: { kind: 'path', example: 'Pick a file or a folder' },
  directory: { kind: 'path', example: 'Pick a folder' },
  any: { kind: 'text', example: 'Text, or a value in NUON' },
  closure: { kind: 'code' },
  block: { kind: 'code' },
};

export function controlFor({ kind, type }: Pick<Parameter, 'kind' | 'type'>): Control {
  if (kind === 'switch') return { kind };
  return CONTROLS[type.replace(/[<(].*/s, '')] ?? { kind: 'text', example: '' };
}

/** `1.5min` as its two halves. An empty field has neither. */
export function splitQuantity(text: string, units: string[]): { amount: string; unit?: string } {
  const [, amount = '', suffix = ''] = /^(.*?)([a-z]*)$/is.exec(text) ?? [];
  return { amount, unit: units.find((unit) => unit.toLowerCase() === suffix.toLowerCase()) };
}
