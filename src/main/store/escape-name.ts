/**
 * A relative path that stands for `key` and no other, also where file names ignore case. A hash
 * would do too, but loading node:crypto takes a large part of a warm run's time.
 */
export function escapeName(key: string): string {
  const escaped = key.replace(/[^a-z\d-]/g, (char) => `_${char.charCodeAt(0).toString(36)}_`);
  return escaped.replace(/.{200}(?=.)/g, '$&/');
}
