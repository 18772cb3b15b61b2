import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, parse, resolve } from 'node:path';
import type { Grants } from '../../shared/access';
import { TidepoolError } from '../../shared/errors';
import { isInside } from '../store/containment';
import { cachePath, dataPath } from '../store/folders';
import { parseHostRule } from './network/rules';
import type { Mount } from './policy';

/** The sandbox has its own of these. */
const RESERVED = ['/proc', '/dev', '/tidepool'];

interface PathGrant {
  path: string;
  real: string;
  writable: boolean;
}

/** They are created first, or a run that may write beside them could create them itself. */
function ownFolders(): string[] {
  return [dataPath(), cachePath()].map((folder) => {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return realpathSync(folder);
  });
}

function pathGrant(given: string, writable: boolean): PathGrant {
  const refuse = (reason: string, hint?: string): never => {
    throw new TidepoolError('usage', `Cannot grant ${given}: ${reason}.`, { hint });
  };
  if (!isAbsolute(given)) refuse('it is not a full path');
  const path = resolve(given);
  if (!existsSync(path))
    refuse(
      'it does not exist',
      writable ? 'To let a run create a file, grant its folder.' : undefined,
    );
  const real = realpathSync(path);
  if (
    real === parse(real).root ||
    RESERVED.some((folder) => isInside(folder, real) || isInside(folder, path))
  ) {
    refuse(
      'the sandbox needs its own there',
      'Grant something narrower, or run without a sandbox.',
    );
  }
  if (ownFolders().some((folder) => isInside(folder, real)))
    refuse("it is part of Tidepool's own data");
  return { path, real, writable };
}

function pathGrants({ read = [], write = [] }: Grants): PathGrant[] {
  const writable = write.map((path) => pathGrant(path, true));
  const readable = read.map((path) => pathGrant(path, false));
  return [
    ...readable.map((grant) => ({
      ...grant,
      writable: writable.some(({ real }) => isInside(real, grant.real)),
    })),
    ...writable,
  ];
}

function checkVariable({ name, value }: { name: string; value?: string }): void {
  if (!/^[a-z_]\w*$/i.test(name))
    throw new TidepoolError('usage', `"${name}" is not the name of a variable.`);
  if (value?.includes('\0'))
    throw new TidepoolError('usage', `The value for ${name} holds a NUL character.`);
  if (value === undefined && process.env[name] === undefined) {
    throw new TidepoolError('usage', `Cannot pass ${name} in: it is not set.`, {
      hint: `Give it a value: ${name}=VALUE.`,
    });
  }
}

/** Throws for a grant that cannot be given. Returns a warning for each that opens more than it may seem to. */
export function checkGrants(grants: Grants): string[] {
  grants.env?.forEach(checkVariable);
  grants.net?.forEach((host) => parseHostRule(host));
  const broad = pathGrants(grants).filter(
    ({ real }) => existsSync(homedir()) && isInside(real, realpathSync(homedir())),
  );
  return [
    ...broad.map(({ path, writable }) =>
      writable
        ? `${path} holds your whole home folder: the run can read your keys, and change files that you will run later.`
        : `${path} holds your whole home folder: the run can read your keys and passwords.`,
    ),
    ...(grants.shareNet
      ? [
          "The run shares this machine's network, with its local services and, on X11, your display.",
        ]
      : []),
  ];
}

/** Hides Tidepool's folders inside a grant, and pins their parents, which could otherwise be renamed and made anew. */
function protections({ real, writable }: PathGrant, shownAt: string): Mount[] {
  const shown = (path: string): string => shownAt + path.slice(real.length);
  return ownFolders()
    .filter((folder) => isInside(real, folder))
    .flatMap((folder) => {
      const mounts: Mount[] = [{ kind: 'mask', target: shown(folder) }];
      for (let parent = dirname(folder); writable && parent !== real; parent = dirname(parent)) {
        mounts.push({ kind: 'bind', source: parent, target: shown(parent), writable });
      }
      return mounts;
    });
}

/** A granted path shows under the name that it was given by, and under its real one. */
export function grantMounts(grants: Grants, remapsPaths: boolean): Mount[] {
  const all = pathGrants(grants);
  return all.flatMap((grant) => {
    const { path, real, writable } = grant;
    // Inside another grant the link itself shows, and leads to the real name.
    const needsOwnName =
      remapsPaths &&
      path !== real &&
      !all.some((other) => other !== grant && other.path !== path && isInside(other.path, path));
    return [real, ...(needsOwnName ? [path] : [])].flatMap((target): Mount[] => [
      { kind: 'bind', source: real, target, writable },
      ...protections(grant, target),
    ]);
  });
}

export function grantedVariables({ env = [] }: Grants): Record<string, string> {
  return Object.fromEntries(env.map(({ name, value }) => [name, value ?? process.env[name] ?? '']));
}
