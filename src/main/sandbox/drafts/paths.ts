import { sep } from 'node:path';

/** `a/b/c` gives `a` and `a/b`. */
export function ancestorsOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/** Whether `path` can only name something below the folder that it starts from. */
export function isPlainPath(path: string): boolean {
  return path
    .split('/')
    .every(
      (name) => !['', '.', '..'].includes(name) && !name.includes(sep) && !name.includes('\0'),
    );
}

/** A folder sorts before what it holds. */
export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}
