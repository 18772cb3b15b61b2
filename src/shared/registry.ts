/** One version of a package in a registry. */
export interface RegistryPackage {
  name: string;
  /** The name of the registry that lists it. */
  registry: string;
  /** What to give as SOURCE to open exactly this package. */
  source: string;
  description: string;
  tags: string[];
  /** A plugin is a compiled program, and has nothing to open as a module. */
  kind: 'module' | 'theme' | 'plugin';
  version?: string;
  url: string;
  /** A tag, branch or commit. With none, the default branch. */
  ref?: string;
  /** Its folder inside the repository. */
  path?: string;
  /** The registry's own `numng.json` for it, for a repository that has none. */
  numng?: Record<string, unknown>;
}

export interface SearchResults {
  /** The best match first. */
  packages: RegistryPackage[];
  /** One sentence for each registry that could not be read. */
  warnings: string[];
}

export interface RegistryInfo {
  name: string;
  source: string;
  builtIn: boolean;
  /** Both absent until it has been fetched. */
  packageCount?: number;
  fetchedAt?: string;
}
