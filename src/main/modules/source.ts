import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { TidepoolError } from '../../shared/errors';
import type { ModuleAddress } from '../../shared/run-request';
import { defaultProvider, PROVIDERS } from './providers';

export type Revision =
  | { kind: 'latest' }
  | { kind: 'tag' | 'branch' | 'rev'; name: string }
  /** A tag, branch or commit. In a web page's address, a path may follow it. */
  | { kind: 'ref'; name: string };

export type Source =
  | { kind: 'git'; url: string; revision: Revision; path?: string }
  | { kind: 'local'; location: string; path?: string }
  | { kind: 'registry'; name: string; version?: string; revision?: Revision; path?: string }
  | { kind: 'std'; name: string };

const SHORTHAND =
  /^(?:(github|gitlab|codeberg|bitbucket):([\w.-]+(?:\/[\w.-]+)+)|(\w[\w-]*\/[\w.-]+))\/?$/;
const PROVIDER_HOST = /^(?:www\.)?(github\.com|gitlab\.com|codeberg\.org|bitbucket\.org)\//;
const URL_FORM = /^(?:(?:https?|ssh|git):\/\/[^-/\s]\S*\/\S+|file:\/\/.+)$/;
const SCP_FORM = /^(?:\w[\w.-]*@)?\w[\w.-]+:(?!:|\/\/)\S+$/;
const PAGE =
  /^(https?:\/\/[^/]+\/(?:.+?\/-|[^/]+\/[^/]+))\/(?:tree|blob|releases\/tag|commit|src(?:\/(?:branch|tag|commit))?)\/(.+)$/;
const REGISTRY_NAME = /^(?:registry:(\S+)|(\w[\w.-]*(?:(?:\/[\w.+-]+){2,})?))$/;
const LOCAL_FORM = /^(\.{1,2}($|[\\/])|~[\\/]|[\\/]|[a-z]:[\\/])/i;

/** An address without the password or token that it may hold. */
export function withoutCredentials(text: string): string {
  // An ssh address needs its user's name.
  return text
    .replace(/(https?:\/\/)[^/\s]+@/gi, '$1')
    .replace(/(ssh:\/\/[^/:@\s]+):[^/\s]*@/gi, '$1@');
}

export function repositoryName(url: string): string {
  const name = /([^/\\:]+?)(\/?\.git)?\/*$/.exec(url)?.[1] ?? '';
  return name.replace(/[^\w.-]/g, '-').replace(/^\.+$/, '') || 'module';
}

function badSource(message: string, hint?: string): TidepoolError {
  return new TidepoolError('bad-source', message, { hint });
}

function splitTag(text: string): [source: string, tag?: string] {
  const [, source, tag] = /^(.*)@([^/\\:]*)$/.exec(text) ?? [];
  if (source === undefined || existsSync(text)) return [text];
  if (!source || !tag) throw badSource(`"${text}" needs a source before the @ and a tag after it.`);
  return [source, tag];
}

function chosenRevision(address: ModuleAddress, attachedTag?: string): Revision | undefined {
  const [choice, second] = (
    [
      ['tag', attachedTag],
      ['tag', address.tag],
      ['branch', address.branch],
      ['rev', address.rev],
    ] as const
  ).flatMap(([kind, name]) => (name === undefined ? [] : { kind, name }));
  if (second) throw new TidepoolError('usage', 'Give only one of @TAG, --tag, --branch and --rev.');
  return choice;
}

function localPath(text: string): string | undefined {
  const path = resolve(/^~[\\/]/.test(text) ? join(homedir(), text.slice(2)) : text);
  if (text && existsSync(path)) return path;
  const isSlip = text.endsWith('.nu') && text.includes('/') && existsSync(dirname(path));
  if (LOCAL_FORM.test(text) || isSlip) throw badSource(`There is no file or folder at ${path}.`);
  return undefined;
}

function gitUrl(text: string): string | undefined {
  const [, provider = 'github', prefixed, bare] = SHORTHAND.exec(text) ?? [];
  if (prefixed ?? bare) return `${PROVIDERS[provider]}${prefixed ?? bare}`;
  if (PROVIDER_HOST.test(text)) return `https://${text.replace(/^www\./, '')}`;
  const hasProviderPrefix = Object.keys(PROVIDERS).some((name) => text.startsWith(`${name}:`));
  return URL_FORM.test(text) || (SCP_FORM.test(text) && !hasProviderPrefix) ? text : undefined;
}

function decodePage(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function remoteSource(text: string, address: ModuleAddress, attachedTag?: string): Source {
  const revision = chosenRevision(address, attachedTag);
  const { path } = address;
  const [, prefixed, bare] = (!PROVIDER_HOST.test(text) && REGISTRY_NAME.exec(text)) || [];
  const name = prefixed ?? bare;
  if (name)
    return {
      kind: 'registry',
      name,
      version: attachedTag,
      revision: attachedTag ? undefined : revision,
      path,
    };

  const url = gitUrl(text)
    ?.replace(/^(https?:[^?#]*)[?#].*/, '$1')
    .replace(/\/+$/, '');
  if (!url) {
    throw badSource(
      `"${withoutCredentials(text)}" is not a module's source.`,
      'Give owner/repo, a git URL, a name in a registry, or the path of a folder or .nu file.',
    );
  }
  const [, repository, page] = PAGE.exec(url) ?? [];
  if (!repository || !page)
    return { kind: 'git', url, revision: revision ?? { kind: 'latest' }, path };
  if (revision)
    throw badSource(
      'That page names a revision already.',
      'Give the address of the repository itself, with --path.',
    );
  return {
    kind: 'git',
    url: repository.replace(/\/-$/, ''),
    revision: { kind: 'ref', name: decodePage(page) },
    path,
  };
}

/** Only for what the user types. In a file, `owner/repo` has to mean the same on every machine. */
function withDefaultProvider(text: string): string {
  const [, , , bare] = SHORTHAND.exec(text) ?? [];
  return bare ? defaultProvider() + bare : text;
}

/** Reads a SOURCE that the user gave, and the options that go with it. */
export function parseSource(address: ModuleAddress): Source {
  const [text, attachedTag] = splitTag(address.source.trim());
  if (/^std(-rfc)?(\/\w+)?$/.test(text)) return { kind: 'std', name: text };
  const location = localPath(text);
  if (!location) return remoteSource(withDefaultProvider(text), address, attachedTag);
  const revision = chosenRevision(address, attachedTag);
  const { path } = address;
  return revision
    ? { kind: 'git', url: pathToFileURL(location).href, revision, path }
    : { kind: 'local', location, path };
}

/**
 * Reads a source that a manifest or header names. It is never a plain folder, which would let a
 * foreign file open the user's folders to the sandbox. `base` is the file's folder, if it is on this machine.
 */
export function parseDeclaredSource(address: ModuleAddress, base?: string): Source {
  const [text, attachedTag] = splitTag(address.source.trim());
  const url =
    base !== undefined && LOCAL_FORM.test(text) ? pathToFileURL(resolve(base, text)).href : text;
  if (base === undefined && (LOCAL_FORM.test(text) || text.startsWith('file:'))) {
    throw badSource(`${text} is on this machine, where a remote module may not point.`);
  }
  return remoteSource(url, address, attachedTag);
}
