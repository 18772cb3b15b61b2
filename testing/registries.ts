import type { Files } from './files';

/** A numng registry: each package's name, and its definitions by version. */
export function numngFiles(packages: Record<string, Record<string, unknown>>): Files {
  return Object.fromEntries(
    Object.entries(packages).map(([name, versions]) => [
      `repo/${name}.json`,
      JSON.stringify(versions),
    ]),
  );
}

/** A numng package with only a `latest` version. */
export function numngPackage(fields: Record<string, unknown> = {}): Record<string, unknown> {
  return { _: { source_uri: 'https://example.invalid/owner/repo', ...fields }, latest: {} };
}

/** A nupm registry: each package's name, and its rows of `version, path, type, info` as NUON. */
export function nupmFiles(packages: Record<string, string[]>): Files {
  const index = Object.keys(packages).map((name) => `[${name}, "${name}.nuon", "md5-0"]`);
  const tables = Object.entries(packages).map(([name, rows]) => [
    `registry/${name}.nuon`,
    `[[name, version, path, type, info]; ${rows.map((row) => `[${name}, ${row}]`).join(', ')}]`,
  ]);
  return {
    'registry/registry.nuon': `[[name, path, hash]; ${index.join(', ')}]`,
    ...Object.fromEntries(tables),
  };
}

export function nupmRow(version: string, url = 'https://example.invalid/owner/repo'): string {
  return `"${version}", null, git, {url: "${url}", revision: "v${version}"}`;
}
