import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { z } from 'zod';
import { readTextFile } from '../../store/script-file';
import { innerPath } from '../inner-path';
import type { Listing, RegistryContents, Release } from './listing';
import { preferredFirst } from './versions';

const MAX_FILE_BYTES = 1_000_000;
const NETWORK_URL = /^(?:(?:https?|ssh|git):\/\/[^-/\s]|\w[\w.-]*@\w[\w.-]*:(?!:))\S+$/;
const PLUGIN_NAME = /(^|\/)nu[_-]plugin[_-][^/]*$/i;

/** The files of a registry, and where they came from. */
export interface RegistryFiles {
  root: string;
  /** Absent for a plain folder. */
  repository?: { url: string; commit: string };
  /** Whether it is on this machine, and so may point at other things that are. */
  isLocal: boolean;
}

/** Gathers a registry's entries, so that a bad one costs only itself. */
export class Collector {
  readonly contents: RegistryContents = { listings: [], problems: [] };

  constructor(readonly files: RegistryFiles) {}

  /** `path` is read from `folder`, and may not leave the registry. */
  readText(folder: string, path: string): string {
    const { root } = this.files;
    return readTextFile(join(root, innerPath(root, folder, path)), MAX_FILE_BYTES).text;
  }

  /** Gives what `read` returns, or nothing and a note of why. */
  attempt<T>(label: string, read: () => T): T[] {
    try {
      return [read()];
    } catch (error) {
      const reason =
        error instanceof z.ZodError
          ? error.issues.map(({ path, message }) => [...path, message].join(': ')).join('; ')
          : (error as Error).message;
      this.contents.problems.push(`${label}: ${reason}`);
      return [];
    }
  }

  /** The address to use for `url`. Throws if this registry may not name it. */
  checkUrl(url: string): string {
    // Only a folder of the user's own may name other plain folders.
    if (this.files.isLocal && this.files.repository && isAbsolute(url))
      return pathToFileURL(url).href;
    if (this.files.isLocal || NETWORK_URL.test(url)) return url;
    throw new Error(`${url} is not a remote git address, which a remote registry must give.`);
  }

  add(facts: Omit<Listing, 'releases'>, releases: Release[]): void {
    const [first, ...rest] = preferredFirst(releases);
    const kind = PLUGIN_NAME.test(facts.name) ? 'plugin' : facts.kind;
    if (first) this.contents.listings.push({ ...facts, kind, releases: [first, ...rest] });
  }
}
