import { z } from 'zod';
import { TidepoolError } from '../../../shared/errors';
import { readDataFile } from '../../modules/manifests/data-file';
import { type LockRow, lockRowsSchema } from '../../modules/manifests/quiver';
import { pluginRowFields } from '../../modules/manifests/quiver-plugins';
import type { LockedArtifact } from '../../modules/module';
import { inlineRecord, keyLiteral } from '../../nu/nuon-edit';
import { quote } from '../../nu/strings';

export const LOCK_FILE = 'quiver.lock';
const LOCK_VERSION = 2;

const schema = z.object({
  version: z.int(),
  nu: z.object({ version: z.string(), artifacts: pluginRowFields.artifacts }).optional(),
  packages: lockRowsSchema,
  /** As the list was called in TOML. */
  package: lockRowsSchema,
});

/** A release's downloads, by target triple. */
export type Artifacts = Record<string, LockedArtifact>;

export interface Lock {
  version: number;
  nu?: { version: string; artifacts?: Artifacts };
  packages: LockRow[];
}

export function readLock(root: string): Lock | undefined {
  const lock = readDataFile(root, '', LOCK_FILE, schema);
  if (!lock) return undefined;
  if (lock.version > LOCK_VERSION) {
    throw new TidepoolError(
      'bad-version',
      `${LOCK_FILE} has version ${lock.version}, and this Tidepool knows versions up to ${LOCK_VERSION}.`,
      { hint: 'Update Tidepool.' },
    );
  }
  return { version: lock.version, nu: lock.nu, packages: [...lock.packages, ...lock.package] };
}

const order = (a = '', b = ''): number => Number(a > b) - Number(a < b);

const block = (open: string, lines: string[], close: string): string[] => [
  open,
  ...lines.map((line) => `  ${line}`),
  close,
];

function fieldLines(
  fields: Record<string, string | undefined>,
  byTriple: Artifacts = {},
): string[] {
  const downloads = Object.entries(byTriple)
    .sort(([a], [b]) => order(a, b))
    .map(
      ([triple, { asset_url, asset_sha256, sha256 }]) =>
        `${keyLiteral(triple)}: ${inlineRecord({ asset_url, asset_sha256, sha256 })},`,
    );
  return [
    ...Object.entries(fields).flatMap(([name, value]) =>
      value ? `${name}: ${quote(value)},` : [],
    ),
    ...(downloads.length > 0 ? block('artifacts: {', downloads, '},') : []),
  ];
}

/** Byte for byte as quiver writes it, so that the file does not change hands with each install. */
export function formatLock({ nu, packages }: Omit<Lock, 'version'>): string {
  const rows = packages
    .toSorted((a, b) => order(a.kind, b.kind) || order(a.name, b.name))
    .flatMap(({ name, kind, git, tag, rev, path, sha256, artifacts }) =>
      block('{', fieldLines({ name, kind, git, tag, rev, path, sha256 }, artifacts), '},'),
    );
  const fields = [
    `version: ${LOCK_VERSION},`,
    ...(nu ? block('nu: {', fieldLines({ version: nu.version }, nu.artifacts), '},') : []),
    ...block('packages: [', rows, '],'),
  ];
  return [
    '# This file is generated automatically. Do not edit.',
    ...block('{', fields, '}'),
    '',
  ].join('\n');
}
