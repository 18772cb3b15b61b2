import { lastSegment, type Listed, plainName } from './listing';

/** Most entries are themes and plugins, which are seldom what someone looking for a module means. */
const KIND_WEIGHTS = { module: 1, plugin: 0.3, theme: 0.2 };

/** 3 for a whole word of `text`, 2 for the start of one, 1 for any other part. */
function strength(text: string, word: string): number {
  const lower = text.toLowerCase();
  if (!lower.includes(word)) return 0;
  const words = lower.split(/[^\p{L}\p{N}]+/u);
  if (words.includes(word)) return 3;
  return words.some((each) => each.startsWith(word)) ? 2 : 1;
}

function wordScore({ name, description, tags, kind, registry }: Listed, word: string): number {
  const fullNames = [name, lastSegment(name), `${registry}/${name}`];
  if (fullNames.some((each) => each.toLowerCase() === word)) return 100;
  if (plainName(name) === word) return 80;
  return Math.max(
    [0, 10, 35, 50][strength(lastSegment(name), word)] ?? 0,
    [0, 0, 20, 30][strength([...tags, kind].join(' '), word)] ?? 0,
    [0, 4, 18, 25][strength(description, word)] ?? 0,
    [0, 3, 10, 15][strength(name, word)] ?? 0,
  );
}

/** Zero unless every word matches. */
function score(listed: Listed, words: string[]): number {
  const scores = words.map((word) => wordScore(listed, word));
  if (scores.includes(0)) return 0;
  const weight = words.includes(listed.kind) ? 1 : KIND_WEIGHTS[listed.kind];
  const upkeep = listed.tags.includes('archived') ? 0.7 : 1;
  return scores.reduce((sum, each) => sum + each, 1) * weight * upkeep;
}

/** Those that match every word, the best first. Among equals, those that say what they are lead. */
export function rank(all: Listed[], query: string[]): Listed[] {
  const words = query.flatMap((text) => text.toLowerCase().split(/\s+/)).filter(Boolean);
  return all
    .map((listed) => ({ listed, points: score(listed, words) }))
    .filter(({ points }) => points > 0)
    .sort(
      (a, b) =>
        b.points - a.points ||
        Number(!a.listed.description) - Number(!b.listed.description) ||
        a.listed.name.localeCompare(b.listed.name, 'en'),
    )
    .map(({ listed }) => listed);
}
