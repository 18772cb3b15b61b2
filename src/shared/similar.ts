import { distance } from 'fastest-levenshtein';

/** Up to three names that `typed` may be a slip for, the likeliest first. */
export function closestMatches(typed: string, names: string[]): string[] {
  const tolerance = Math.max(1, Math.floor(typed.length / 3));
  return names
    .map((name) => ({ name, edits: distance(typed.toLowerCase(), name.toLowerCase()) }))
    .filter(({ edits }) => edits <= tolerance)
    .sort((a, b) => a.edits - b.edits)
    .slice(0, 3)
    .map(({ name }) => name);
}
