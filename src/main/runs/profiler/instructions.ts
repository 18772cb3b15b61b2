/** It prints the script's last value, and so reads its last stream, several calls down. */
export const SHOW_COMMAND = '__tidepool_show';

/** One row of `debug profile`, with the rows that ran inside it. */
export interface Instruction {
  /** The command, if this is a call. */
  command?: string;
  /** Nushell's span of it, in bytes across all files. */
  start: number;
  end: number;
  durationMs: number;
  children: Instruction[];
}

interface Row extends Instruction {
  depth: number;
  isClosure: boolean;
  /** It reads a pipeline to its end. */
  isDrain: boolean;
  children: Row[];
}

function readRows(tsv: string): Row {
  const root: Row = {
    depth: -1,
    start: 0,
    end: 0,
    durationMs: 0,
    isClosure: false,
    isDrain: false,
    children: [],
  };
  const open = [root];
  // An instruction may quote a string with line ends, so a row is known by how it begins.
  for (const [, depth, start, end, duration, instruction = ''] of tsv.matchAll(
    /^(\d+)\t(\d+)\t(\d+)\t([\d.e-]+)\t"?(.*)/gm,
  )) {
    const command = /^call +decl \d+ ""?(.*?)""?, %/.exec(instruction)?.[1];
    const isClosure = /^load-literal +%\d+, (closure|row_condition)\(/.test(instruction);
    const row: Row = {
      depth: Number(depth),
      command,
      start: Number(start),
      end: Number(end),
      durationMs: Number(duration),
      isClosure,
      isDrain: /^(drain|(try-)?collect|store-variable|write-file)/.test(instruction),
      children: [],
    };
    while ((open.at(-1) as Row).depth >= row.depth) open.pop();
    open.at(-1)?.children.push(row);
    open.push(row);
  }
  return root;
}

/** An external, or any command that returns a stream, is waited for by the instruction that ends its pipeline. */
function reclaimWaiting(siblings: Row[]): void {
  let producer: Row | undefined;
  for (const row of siblings) {
    if (row.command !== undefined) producer = row;
    else if (row.isDrain && producer) {
      producer.durationMs += row.durationMs;
      producer.children = producer.children.concat(row.children);
      [row.durationMs, row.children, producer] = [0, [], undefined];
    }
  }
}

/** Moves the rows inside `row` that have an owner over to it. Returns the time that went with them. */
function handBack(row: Row, ownerOf: (inner: Row) => Row | undefined, atAnyDepth: boolean): number {
  let movedMs = 0;
  row.children = row.children.filter((child) => {
    const owner = ownerOf(child);
    if (owner) {
      owner.children.push(child);
      owner.durationMs += child.durationMs;
      movedMs += child.durationMs;
    } else if (atAnyDepth) movedMs += handBack(child, ownerOf, true);
    return !owner;
  });
  row.durationMs -= movedMs;
  return movedMs;
}

/**
 * `each` and its like return at once, and their closure runs inside whatever reads the stream. This
 * moves that work back under the command that was given the closure.
 */
function reclaimLazyWork(siblings: Row[]): void {
  let closures: Row[] = [];
  // By where it is written: in a loop, a closure's latest call takes the place of the one before.
  const owners = new Map<number, { closure: Row; call: Row }>();
  for (const row of siblings) {
    if (row.isClosure) closures.push(row);
    const ownerOf = (inner: Row): Row | undefined =>
      [...owners.values()].find(
        ({ closure }) =>
          closure.start <= inner.start &&
          inner.end <= closure.end &&
          !closures.some((own) => own.start === closure.start),
      )?.call;
    if (owners.size > 0) handBack(row, ownerOf, row.command === SHOW_COMMAND);
    if (row.command === undefined) continue;
    for (const closure of closures) owners.set(closure.start, { closure, call: row });
    closures = [];
  }
  reclaimWaiting(siblings);
  for (const row of siblings) reclaimLazyWork(row.children);
}

/** The tree of what ran. */
export function readInstructions(tsv: string): Instruction[] {
  const { children } = readRows(tsv);
  reclaimLazyWork(children);
  return children;
}
