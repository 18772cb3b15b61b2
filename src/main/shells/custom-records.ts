import { StoredDocument } from '../store/stored-document';

export interface CustomRecord {
  path: string;
  version: string;
  /** Changes when the program is replaced, as it is by a package manager's upgrade. */
  fingerprint: string;
}

/** What `nu --version` prints, for a release or a nightly build. */
export const NU_VERSION = /^(\d+\.\d+\.\d+(?:-[a-z\d]+(?:\.[a-z\d]+)*)?)(?:\+\S+)?$/;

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

function parse(value: unknown): CustomRecord[] {
  if (Array.isArray(value) && value.every(isRecord)) return value;
  throw new TypeError('Invalid list of shells.');
}

const records = new StoredDocument<CustomRecord[]>({
  file: 'custom-shells.json',
  version: 1,
  field: 'shells',
  schema: { parse },
  initial: () => [],
});

export function readCustomRecords(): CustomRecord[] {
  return records.read();
}

/** Replaces the record of `path`, or with no record removes it. */
export function storeCustomRecord(path: string, record?: CustomRecord): void {
  records.update((stored) => {
    const others = stored.filter((other) => other.path !== path);
    return record ? [...others, record] : others;
  });
}
