const VERSION_TAG = /^v?(\d+(?:\.\d+)*)(?:-([\w.-]+))?(?:\+[\w.-]+)?$/i;

interface VersionTag {
  tag: string;
  numbers: number[];
  prerelease?: string;
}

/** Pads numbers, so that rc.10 sorts after rc.9. */
const sortable = (text: string): string =>
  text.replace(/\d+/g, (digits) => digits.padStart(12, '0'));

function newestFirst(a: VersionTag, b: VersionTag): number {
  for (let index = 0; index < Math.max(a.numbers.length, b.numbers.length); index++) {
    const difference = (b.numbers[index] ?? 0) - (a.numbers[index] ?? 0);
    if (difference) return difference;
  }
  // A release follows its own prereleases.
  return sortable(a.prerelease ?? '~') < sortable(b.prerelease ?? '~') ? 1 : -1;
}

function versionTags(tags: string[]): VersionTag[] {
  return tags
    .flatMap((tag) => {
      const [, numbers, prerelease] = VERSION_TAG.exec(tag) ?? [];
      return numbers ? { tag, numbers: numbers.split('.').map(Number), prerelease } : [];
    })
    .sort(newestFirst);
}

/** Versions from the newest down, then the other tags. */
export function sortTags(tags: string[]): string[] {
  return [
    ...versionTags(tags).map(({ tag }) => tag),
    ...tags.filter((tag) => !VERSION_TAG.test(tag)).sort(),
  ];
}

/** A prerelease counts only where there is no release. */
export function highestVersionTag(tags: string[]): string | undefined {
  const versions = versionTags(tags);
  return (versions.find(({ prerelease }) => !prerelease) ?? versions[0])?.tag;
}
