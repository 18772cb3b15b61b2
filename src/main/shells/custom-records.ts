import { readFileSync, renameSync } from 'node:fs';
import { systemCode, TidepoolError } from '../../shared/errors';
import { writeFileAtomic } from '../store/atomic-write';
import { dataPath } from '../store/folders';

export interface CustomRecord {
  path: string;
  version: string;
  /** Changes when the program is replaced, as it is by a package manager's upgrade. */
  fingerprint: string;
}

/** What `nu --version` prints, for a release or a nightly build. */
export const NU_VERSION = /^(\d+\.\d+\.\d+(?:-[a-z\d]+(?:\.[a-z\d]+)*)?)(?:\+\S+)?$/;

const FORMAT_VERSION = 1;
const file = (): string => dataPath('custom-shells.json');

// Checked by hand, because loading a schema library would slow the start of every run.
function isRecord(value: unknown): value is CustomRecord {
  const { path, version, fingerprint } = Object(value) as Record<string, unknown>;
  return (
    typeof path === 'string' &&
    typeof fingerprint === 'string' &&
    typeof version === 'string' &&
    NU_VERSION.test(version)
  );
}

function load(): CustomRecord[] | 'damaged' | 'newer' {
  try {
    const stored: unknown = JSON.parse(readFileSync(file(), 'utf8'));
    const { version, shells } = Object(stored) as Record<string, unknown>;
    if (typeof version === 'number' && version > FORMAT_VERSION) return 'newer';
    const isSound = version === FORMAT_VERSION && Array.isArray(shells) && shells.every(isRecord);
    return isSound ? shells : 'damaged';
  } catch (error) {
    if (error instanceof SyntaxError) return 'damaged';
    if (systemCode(error) === 'ENOENT') return [];
    throw error;
  }
}

export function readCustomRecords(): CustomRecord[] {
  const records = load();
  return Array.isArray(records) ? records : [];
}

/** Replaces the record of `path`, or with no record removes it. */
export function storeCustomRecord(path: string, record?: CustomRecord): void {
  const stored = load();
  if (stored === 'newer') {
    throw new TidepoolError('storage', `${file()} was written by a newer Tidepool.`, {
      hint: 'Update Tidepool, or move that file away to start a new list.',
    });
  }
  if (stored === 'damaged') renameSync(file(), `${file()}.damaged-${Date.now()}`);
  const others = stored === 'damaged' ? [] : stored.filter((other) => other.path !== path);
  const shells = record ? [...others, record] : others;
  writeFileAtomic(file(), `${JSON.stringify({ version: FORMAT_VERSION, shells }, null, 2)}\n`);
}
