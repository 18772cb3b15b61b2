import type { Code, Nodes, RootContent } from 'mdast';
import type { Exercise, LessonProblem } from '../../shared/lessons';

const ID = /^[\p{L}\p{N}_-]+$/u;
const FOLD_TAG = /<details\b[^>]*>(?:\s*<summary\b[^>]*>([^]*?)<\/summary>)?|<\/details>/gi;

/** One `<details>`. */
interface Fold {
  summary: string;
  markdown: string;
  fences: Code[];
}

const startOf = (node: Nodes): number => node.position?.start.offset ?? 0;
const endOf = (node: Nodes): number => node.position?.end.offset ?? 0;
const isNushell = (node: Nodes): node is Code =>
  node.type === 'code' && /^nu(shell)?$/i.test(node.lang ?? '');
const codeOf = ({ value }: Code): string => value.replaceAll('\r\n', '\n');

function exerciseId(node: Nodes): string | undefined {
  const match =
    isNushell(node) && /(?:^|[\s,])exercise(?:=([^\s,]*)|(?=[\s,]|$))/.exec(node.meta ?? '');
  return match ? (match[1] ?? '') : undefined;
}

function plainText(node: Nodes): string {
  if ('children' in node) return node.children.map(plainText).join('');
  return 'value' in node && node.type !== 'html' ? node.value : '';
}

const descendants = (node: Nodes): Nodes[] =>
  'children' in node ? node.children.flatMap((child) => [child, ...descendants(child)]) : [];

/** The folds with which `nodes` begin, and the last node of them. */
function leadingFolds(
  nodes: RootContent[],
  text: string,
): { folds: Fold[]; last?: Nodes; isClosed: boolean } {
  const folds: Fold[] = [];
  let [depth, start, summary] = [0, 0, ''];
  let last: Nodes | undefined;
  for (const node of nodes) {
    if (depth === 0 && !(node.type === 'html' && /^\s*<details\b/i.test(node.value))) break;
    last = node;
    if (node.type !== 'html') continue;
    for (const tag of text.slice(startOf(node), endOf(node)).matchAll(FOLD_TAG)) {
      const offset = startOf(node) + tag.index;
      if (tag[0][1] !== '/') {
        if (depth++ === 0) [start, summary] = [offset + tag[0].length, tag[1] ?? ''];
      } else if (depth > 0 && --depth === 0)
        folds.push({
          summary: summary.replace(/<[^>]*>/g, '').trim(),
          markdown: text.slice(start, offset).trim(),
          fences: nodes
            .filter(isNushell)
            .filter((fence) => startOf(fence) > start && startOf(fence) < offset),
        });
    }
  }
  return { folds, last, isClosed: depth === 0 };
}

/** The exercise's parts, or what is wrong with them. */
function partsOf(folds: Fold[]): Pick<Exercise, 'hints' | 'solution' | 'check'> | string {
  const kindOf = ({ summary }: Fold): string | undefined =>
    /^(hint|solution|check)\b/i.exec(summary)?.[1]?.toLowerCase();
  const stranger = folds.find((fold) => !kindOf(fold));
  if (stranger)
    return `has a part called "${stranger.summary}", which is not Hint, Solution or Check`;
  const named = (kind: string): Fold[] =>
    folds.filter((fold) => kindOf(fold) === kind.toLowerCase());
  const only = (kind: string): Exercise['solution'] | string => {
    const [fold, second] = named(kind);
    if (!fold || second)
      return `needs one <details> whose summary is ${kind}, right after its fence`;
    const [fence, another] = fold.fences;
    return fence && !another
      ? { markdown: fold.markdown, code: codeOf(fence) }
      : `needs one nu fence in its ${kind}, with a blank line after </summary>`;
  };
  const [solution, check] = [only('Solution'), only('Check')];
  if (typeof solution === 'string') return solution;
  if (typeof check === 'string') return check;
  return { hints: named('Hint').map(({ markdown }) => markdown), solution, check: check.code };
}

/** `nodes` are the top of the document whose text is `text`. */
export function findExercises(
  nodes: RootContent[],
  text: string,
): { exercises: Exercise[]; problems: LessonProblem[] } {
  const exercises: Exercise[] = [];
  const problems: LessonProblem[] = [];
  let heading: string | undefined;
  for (const [index, node] of nodes.entries()) {
    if (node.type === 'heading') heading = plainText(node);
    for (const nested of descendants(node).filter((each) => exerciseId(each) !== undefined))
      problems.push({
        line: nested.position?.start.line ?? 1,
        message: 'An exercise cannot stand in a list or a quote.',
      });
    const id = exerciseId(node);
    if (id === undefined || !isNushell(node)) continue;
    const startLine = node.position?.start.line ?? 1;
    const refuse = (message: string): unknown =>
      problems.push({ line: startLine, exercise: id, message });
    const { folds, last = node, isClosed } = leadingFolds(nodes.slice(index + 1), text);
    const parts = isClosed ? partsOf(folds) : 'has a <details> that is never closed';
    if (!ID.test(id))
      refuse('An exercise needs an ID of letters, digits, "-" and "_", as in exercise=deep-pools.');
    else if (exercises.some((each) => each.id === id))
      refuse(`Another exercise has the ID ${id} already.`);
    else if (typeof parts === 'string') refuse(`The exercise ${id} ${parts}.`);
    else {
      const endLine = last.position?.end.line ?? startLine;
      exercises.push({
        id,
        title: heading ?? id,
        startLine,
        endLine,
        start: codeOf(node),
        ...parts,
      });
    }
  }
  return { exercises, problems };
}
