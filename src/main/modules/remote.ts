import { CacheRecord } from '../store/cache-record';
import { escapeName } from '../store/escape-name';
import { cachePath } from '../store/folders';
import { withoutCredentials } from './source';
import { sortTags } from './version-tags';

type Commits = Record<string, string>;

/** What a repository offered when it was last asked. Each name maps to a commit. */
export interface Refs {
  /** The tip of the default branch. An empty repository has none. */
  head?: string;
  branches: Commits;
  tags: Commits;
}

/** Safe for names such as `constructor`. */
export function commitOf(commits: Commits, name: string): string | undefined {
  return Object.hasOwn(commits, name) ? commits[name] : undefined;
}

/** What is remembered about one repository. Each fact has its own file, so processes don't overwrite each other's. */
export class Remote {
  readonly shownUrl: string;
  readonly refs: CacheRecord<Refs>;
  private readonly folder: string;

  constructor(readonly url: string) {
    this.shownUrl = withoutCredentials(url);
    this.folder = escapeName(this.shownUrl.replace(/\.git$/, ''));
    this.refs = new CacheRecord(cachePath('remotes', this.folder, 'refs.json'), 1);
  }

  /** A tag that pointed at `commit` when the repository was last asked. */
  tagAt(commit: string): string | undefined {
    const tags = Object.entries(this.refs.read()?.tags ?? {});
    return sortTags(tags.flatMap(([tag, target]) => (target === commit ? tag : [])))[0];
  }

  /** The commit that a tag, or the first digits of a hash, meant when it was first used. */
  firstMeaning(kind: 'tag' | 'rev', name: string): CacheRecord<string> {
    return new CacheRecord(
      cachePath('remotes', this.folder, `${kind}.${escapeName(name)}.json`),
      1,
    );
  }
}
