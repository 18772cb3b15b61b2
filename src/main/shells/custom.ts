import { execFile, execFileSync } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { systemCode, TidepoolError } from '../../shared/errors';
import type { Shell } from '../../shared/shells';
import {
  type CustomRecord,
  NU_VERSION,
  readCustomRecords,
  storeCustomRecord,
} from './custom-records';

const PROBE = { encoding: 'utf8', timeout: 10_000, windowsHide: true } as const;
const CHOOSE_HINT = 'Choose the `nu` program itself; `$nu.current-exe` in Nushell shows its path.';

function fingerprintOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return `${stats.ino}:${stats.size}:${stats.mtimeMs}`;
  throw new TidepoolError('bad-file', `${path} ${stats ? 'is not a file' : 'does not exist'}.`, {
    hint: CHOOSE_HINT,
  });
}

function notNushell(path: string, why: string, detail?: string): TidepoolError {
  return new TidepoolError('bad-file', `${path} is not a working Nushell: ${why}.`, {
    detail: detail?.trim().slice(0, 500) || undefined,
    hint: CHOOSE_HINT,
  });
}

function probeFailure(path: string, error: unknown, stderr?: string): TidepoolError {
  const why = systemCode(error) === 'EACCES' ? 'it is not executable' : '`--version` failed';
  return notNushell(path, why, stderr);
}

function remember(path: string, fingerprint: string, output: string): Shell {
  const version = NU_VERSION.exec(output.trim())?.[1];
  if (!version) throw notNushell(path, '`--version` printed something else', output);
  const record = { path, version, fingerprint };
  storeCustomRecord(path, record);
  return toShell(record);
}

function toShell({ path, version }: CustomRecord): Shell {
  // The id follows a link such as /usr/local/bin/nu through upgrades; a sandbox needs its target.
  return { id: path, version, executable: realpathSync.native(path), origin: 'custom' };
}

function upToDate(record: CustomRecord): Shell {
  const fingerprint = fingerprintOf(record.path);
  if (fingerprint === record.fingerprint) return toShell(record);
  let output: string;
  try {
    output = execFileSync(record.path, ['--version'], { ...PROBE, stdio: 'pipe' });
  } catch (error) {
    throw probeFailure(record.path, error);
  }
  return remember(record.path, fingerprint, output);
}

/** Remembers a `nu` of the user's own. It stays where it is. */
export async function addCustomShell(given: string): Promise<Shell> {
  const path = resolve(given);
  const fingerprint = fingerprintOf(path);
  const output = await new Promise<string>((succeed, fail) => {
    execFile(path, ['--version'], PROBE, (error, stdout, stderr) => {
      if (error) fail(probeFailure(path, error, stderr));
      else succeed(stdout);
    }).stdin?.end();
  });
  return remember(path, fingerprint, output);
}

function recordOf(given: string): CustomRecord {
  const record = readCustomRecords().find(({ path }) => path === resolve(given));
  if (record) return record;
  throw new TidepoolError('bad-version', `${given} has not been added as a Nushell.`, {
    hint: '`tidepool nu add PATH` adds one, and `tidepool nu list` shows those there are.',
  });
}

/** Only a path that the user added is ever run, whatever a script or manifest asks for. */
export function customShell(path: string): Shell {
  return upToDate(recordOf(path));
}

/** Leaves out those that are gone or broken, which may be only until a disk is mounted again. */
export function customShells(): Shell[] {
  return readCustomRecords().flatMap((record) => {
    try {
      return upToDate(record);
    } catch {
      return [];
    }
  });
}

export function forgetCustomShell(path: string): void {
  storeCustomRecord(recordOf(path).path);
}
