import type { Code, Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';

/** numd's options, by their short forms where they have one. */
const OPTIONS = {
  O: 'no-output',
  N: 'no-run',
  t: 'try',
  n: 'new-instance',
  s: 'separate-block',
  'run-once': 'run-once',
} as const;

export type FenceOption = (typeof OPTIONS)[keyof typeof OPTIONS];

/** A `nu` or `nushell` fence. Lines count from 1, and are those of its two markers. */
export interface Fence {
  line: number;
  endLine: number;
  code: string;
  options: FenceOption[];
}

/** Its lines are left empty, so that the others keep their numbers. */
export function withoutFrontMatter(text: string): string {
  return text.replace(/^---\r?\n[\w#][^]*?\n---[ \t]*(?=\r?\n|$)/, (found) =>
    found.replace(/[^\n]/g, ''),
  );
}

export const isNushellFence = (node: Nodes): node is Code =>
  node.type === 'code' && /^nu(shell)?(,|$)/i.test(node.lang ?? '');

const wordsOf = ({ lang, meta }: Code): string[] => `${lang} ${meta ?? ''}`.split(/[\s,]+/);

function fencesIn(node: Nodes): Fence[] {
  if ('children' in node) return node.children.flatMap(fencesIn);
  if (!isNushellFence(node) || !node.position) return [];
  const words = wordsOf(node);
  return [
    {
      line: node.position.start.line,
      endLine: node.position.end.line,
      code: node.value.replaceAll('\r\n', '\n'),
      options: Object.entries(OPTIONS).flatMap(([short, long]) =>
        words.includes(short) || words.includes(long) ? long : [],
      ),
    },
  ];
}

/** Leaves out a lesson's exercises: a fence marked as one, and the `<details>` after it. */
export function findFences(text: string): Fence[] {
  let [isExercise, depth] = [false, 0];
  return fromMarkdown(withoutFrontMatter(text)).children.flatMap((node) => {
    if (isExercise && node.type === 'html')
      depth += node.value.split(/<details\b/i).length - node.value.split(/<\/details>/i).length;
    else if (depth <= 0)
      isExercise = isNushellFence(node) && wordsOf(node).some((word) => /^exercise\b/.test(word));
    return isExercise ? [] : fencesIn(node);
  });
}

export const isRunnable = ({ options }: Fence): boolean => !options.includes('no-run');
