/** A guess from the text, good enough to decide whether a run is worth watching. */
export function mentionsNetwork(source: string): boolean {
  return /^[^#\n]*\b(http +(get|post|put|patch|delete|head|options)|curl|wget)\b/m.test(source);
}
