/** The one replacement of whole lines that turns `before` into `after`, as offsets into `before`. */
export function differingStretch(
  before: string,
  after: string,
): { start: number; end: number; text: string } | undefined {
  if (before === after) return undefined;
  const old = before.split(/(?<=\n)/);
  const changed = after.split(/(?<=\n)/);
  const shorter = Math.min(old.length, changed.length);
  let head = 0;
  while (head < shorter && old[head] === changed[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === changed.at(-1 - tail)) tail++;
  return {
    start: old.slice(0, head).join('').length,
    end: old.slice(0, old.length - tail).join('').length,
    text: changed.slice(head, changed.length - tail).join(''),
  };
}
