export const MAX_CAPTURED_ROWS = 10_000;

export const SCALAR_TYPES = [
  'nothing',
  'bool',
  'int',
  'float',
  'filesize',
  'duration',
  'datetime',
  'binary',
  'range',
  'cell-path',
] as const;
export type ScalarType = (typeof SCALAR_TYPES)[number];

/** A Nushell value. A scalar keeps its NUON, such as `1500b`, `2000000ns` or `0x[FF00]`, so that nothing is rounded. */
export type Value =
  | { type: ScalarType; literal: string }
  | { type: 'string'; value: string }
  | { type: 'list'; items: Value[] }
  | { type: 'record'; fields: [name: string, value: Value][] };

/** What a block gave, what a command returned, or what came out of one element of a pipeline. */
export interface CapturedValue {
  source:
    | { kind: 'block'; index: number }
    | { kind: 'command' }
    | { kind: 'step'; index: number; code: string; line: number };
  /** Its type, as `describe` gives it. */
  typeName: string;
  /** Absent if NUON cannot hold it, or if even a part of it is too large. */
  value?: Value;
  /** There was more than this. */
  isCut: boolean;
}
