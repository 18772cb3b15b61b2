/** The longest of `names` that `words` begin with, and the words after it. */
export function longestName(
  names: string[],
  words: string[],
): { name: string; rest: string[] } | undefined {
  // A glob can give thousands of arguments, of which only the first few can be part of a name.
  const most = names.reduce((sofar, name) => Math.max(sofar, name.split(' ').length), 0);
  for (let count = Math.min(most, words.length); count > 0; count--) {
    const name = words.slice(0, count).join(' ');
    if (names.includes(name)) return { name, rest: words.slice(count) };
  }
  return undefined;
}
