import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import {
  type AccessWish,
  type Contact,
  type Grants,
  isGranted,
  withWish,
} from '../../shared/access';
import { checkGrants } from '../sandbox/grants';
import { isInside } from '../store/containment';
import type { Folders } from './stage-folders';

const MAX_WISHES = 5;
const FILE_TROUBLE =
  /not found|no such file|does not exist|read-only file|permission denied|no match/i;
const WRITING = /read-only file|\b(save|mkdir|touch|mv|rm|tee)\b|cannot create/i;
const SYSTEM = /^\/(usr|bin|sbin|lib\w*|nix|tidepool)(\/|$)/;

export interface Evidence {
  /** The end of what the run wrote to its terminal or standard error. */
  tail: string;
  contacts: Contact[];
  args: string[];
  grants: Grants;
  folders: Folders;
  /** The real folder behind relative paths. */
  base?: string;
  isShown: (path: string) => boolean;
}

const endpoint = (host: string, port: number | string): string =>
  `${host.includes(':') && !host.startsWith('[') ? `[${host}]` : host}${[80, 443].includes(Number(port)) ? '' : `:${port}`}`;

function hostWishes(text: string, contacts: Contact[]): AccessWish[] {
  const refused = contacts
    .filter(({ allowed }) => !allowed)
    .map(({ host, port }) => endpoint(host, port));
  // Without the proxy, other programs name the host themselves.
  const named = [
    ...text.matchAll(
      /(?:resolve host(?:name)?:? |ENOTFOUND |EAI_AGAIN |host address ['‘])([\w.-]+)|connect to ([\w.-]+) port (\d+)/gi,
    ),
  ].map(([, name, host = '', port = 443]) => name ?? endpoint(host, port));
  return [...refused, ...(contacts.length > 0 ? [] : named)].map((value) => ({
    kind: 'net',
    value,
  }));
}

function variableWishes(text: string): AccessWish[] {
  const missing = [...text.matchAll(/(?:cannot find column|environment variable) '(\w+)'/gi)].map(
    ([, name = '']) => name,
  );
  return missing
    .filter((name) => text.includes(`$env.${name}`) || text.includes(`variable '${name}'`))
    .map((value) => ({ kind: 'env', value }));
}

/** The paths that an error speaks of. Nushell wraps them at a space, a slash or a hyphen, so each way to join is tried. */
function mentionedPaths(text: string): string[] {
  const prose = text
    .split('\n')
    .filter((line) => !/^\s*(\d+ [|│]|[:·]|,-|╭─|`-|╰─)/.test(line))
    .join('\n');
  return [' ', ''].flatMap((joint) => {
    const joined = prose.replace(/\n(?: {8}| +[|│] )/g, joint);
    const marked = joined.matchAll(
      /help: '?(.+?)'? does not exist|['‘"[]([~/][^'’"\]\n]*)['’"\]]|^\S+: '?([^:\n]+?)'?: (?:No such file|Read-only)/gm,
    );
    return [...marked].map((match) => match[1] ?? match[2] ?? match[3] ?? '');
  });
}

/** Where a path that the run used would be on the real machine. */
function realPath(path: string, { folders, base }: Evidence): string | undefined {
  const full = path.startsWith('~/')
    ? join(folders.home, path.slice(2))
    : resolve(folders.work, path);
  if (isInside(folders.home, full)) return join(homedir(), relative(folders.home, full));
  if (isInside(folders.work, full)) return base && join(base, relative(folders.work, full));
  return SYSTEM.test(full) ? undefined : full;
}

function pathWishes(text: string, evidence: Evidence): AccessWish[] {
  if (!FILE_TROUBLE.test(text)) return [];
  const pointedAt = /^\s*\d+ [|│](.*)\n\s*[:·]/m.exec(text)?.[1] ?? text;
  const kind = WRITING.test(pointedAt) || /read-only file/i.test(text) ? 'write' : 'read';
  // The error may name only a parent of the path, or none, so whole paths in the code and the arguments count too.
  const written = [
    ...pointedAt.matchAll(/(?<=[\s"'`])\/[^\s"'`)]+/g),
    ...evidence.args.map((arg) => [arg.replace(/^--[\w-]+=/, '')]),
  ]
    .map(([path = '']) => path)
    .filter(isAbsolute);
  const mentioned = mentionedPaths(text);
  const related = written.filter(
    (path) => mentioned.length === 0 || mentioned.some((other) => path.startsWith(other)),
  );
  return [...related, ...mentioned].flatMap((path): AccessWish[] => {
    const real = realPath(path, evidence);
    if (!real || (kind === 'read' && evidence.isShown(real))) return [];
    if (existsSync(real)) return [{ kind, value: real }];
    const folder = dirname(real);
    const needsFolder = (kind === 'write' && isAbsolute(path)) || /[*?]/.test(real);
    return needsFolder && statSync(folder, { throwIfNoEntry: false })?.isDirectory()
      ? [{ kind, value: folder }]
      : [];
  });
}

/** What is offered with one click has to be a grant that can be given, and no broad one. */
function isModest(wish: AccessWish): boolean {
  try {
    return wish.kind === 'env' || checkGrants(withWish({}, wish)).length === 0;
  } catch {
    return false;
  }
}

/** The grants that a failed run seems to have lacked, going by its last words and the proxy's list. */
export function findWishes(evidence: Evidence): AccessWish[] {
  const plain = evidence.tail.replace(
    /\x1b\[[\d;?]*[a-z]|\x1b\][^\x07\x1b]*(\x07|\x1b\\)|\r/gi,
    '',
  );
  // Earlier warnings quote code that is not to blame.
  const lastError = plain.lastIndexOf('\nError:');
  const text = /^\s*\d+ [|│]/m.test(plain.slice(0, Math.max(0, lastError)))
    ? plain.slice(lastError)
    : plain;
  const wishes: AccessWish[] = [];
  for (const wish of [
    ...hostWishes(plain, evidence.contacts),
    ...variableWishes(text),
    ...pathWishes(text, evidence),
  ]) {
    const widens = wishes.some(
      (other) => other.kind === wish.kind && isGranted(withWish({}, wish), other),
    );
    if (!widens && !isGranted(wishes.reduce(withWish, evidence.grants), wish) && isModest(wish))
      wishes.push(wish);
  }
  return wishes.slice(0, MAX_WISHES);
}
