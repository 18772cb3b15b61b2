import { TidepoolError } from '../../shared/errors';
import { closestMatches } from '../../shared/similar';
import { analyse } from '../projects/graph/analysis';
import { buildGraph, type BuiltGraph } from '../projects/graph/build-graph';
import { extractCommand } from '../projects/graph/extract';
import type { Definition } from '../projects/graph/outline';
import { pathsSubject } from '../projects/graph/subjects';
import { graphJson, graphText, shownPath } from './graph-report';
import { printable, printJson, printNotice, printResult } from './messages';
import { type RunOptions, shellSettingsOf } from './options';
import { fetching } from './with-progress';

export interface GraphOptions extends RunOptions {
  json?: boolean;
  untested?: boolean;
  extract?: string;
  set?: string[];
}

function chooseCommand({ graph, definitions }: BuiltGraph, wanted: string): Definition {
  const commands = graph.commands.filter(({ isOutside }) => !isOutside);
  const byId = commands.filter(({ id }) => id === wanted);
  const matches =
    byId.length > 0
      ? byId
      : commands.filter(
          ({ id, name }) =>
            name === wanted || definitions.get(id)?.name === wanted || id.endsWith(`/${wanted}`),
        );
  if (matches.length > 1)
    throw new TidepoolError('bad-command', `${matches.length} commands are called \`${wanted}\`.`, {
      hint: `Name one of: ${matches.map(({ id }) => id).join(', ')}.`,
    });
  const definition = definitions.get(matches[0]?.id ?? '');
  if (definition) return definition;
  const close = closestMatches(wanted, [...new Set(commands.map(({ name }) => name))]);
  throw new TidepoolError('bad-command', `There is no command \`${wanted}\` in these files.`, {
    hint: close[0] && `Did you mean ${close.map((name) => `\`${name}\``).join(' or ')}?`,
  });
}

function valuesOf({ set = [], extract }: GraphOptions): Map<string, string> {
  if (set.length > 0 && extract === undefined)
    throw new TidepoolError('usage', '--set needs --extract.');
  return new Map(
    set.map((assignment) => {
      const [, name, value = ''] = /^-*([^=]+)=(.*)$/s.exec(assignment) ?? [];
      if (!name) throw new TidepoolError('usage', `--set takes NAME=VALUE, not \`${assignment}\`.`);
      return [name.replaceAll('-', '_'), value];
    }),
  );
}

export async function graph(paths: string[], options: GraphOptions): Promise<void> {
  const values = valuesOf(options);
  const analysis = await fetching(options, async (fetch) =>
    analyse(await pathsSubject(paths, shellSettingsOf(options), fetch), fetch),
  );
  const built = buildGraph(analysis);
  const { root, problems, nuVersion } = built.graph;
  for (const { file, line, message } of problems)
    printNotice(
      `${shownPath(root, file)}:${line}: calls may be missing on Nushell ${nuVersion}: ${message}`,
    );
  if (options.extract !== undefined) {
    const { text } = extractCommand(analysis, chooseCommand(built, options.extract), values);
    return printResult(process.stdout.isTTY ? printable(text.trimEnd()) : text.trimEnd());
  }
  const onlyUntested = options.untested ?? false;
  if (options.json) printJson(graphJson(built.graph, onlyUntested));
  else printResult(graphText(built.graph, onlyUntested));
}
