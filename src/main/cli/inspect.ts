import { EXIT_CODES } from '../../shared/exit-codes';
import { shortCommit } from '../../shared/format';
import type { DependencyNode, ModulePage } from '../../shared/module-page';
import { inspectModule } from '../explore/inspect';
import { usageOf } from '../nu/usage';
import { paint, printable, printError, printJson, printResult } from './messages';
import { addressOf, type RevisionOptions, type RunOptions, shellSettingsOf } from './options';
import { fetching } from './with-progress';

const LISTED_OTHERS = 20;

const revisionOf = ({ tag, commit }: { tag?: string; commit?: string }): string =>
  [tag, commit && shortCommit(commit)].filter(Boolean).join(' ');
const firstLine = (text: string): string => text.split('\n', 1)[0] ?? '';

function treeLines(nodes: DependencyNode[]): string[] {
  return nodes.flatMap((node) => [
    `${node.name} ${revisionOf(node)}`,
    ...treeLines(node.dependencies).map((line) => `  ${line}`),
  ]);
}

function section(title: string, lines: string[]): string[] {
  return lines.length > 0
    ? ['', paint('bold', title, process.stdout), ...lines.map((line) => `  ${printable(line)}`)]
    : [];
}

function summary(page: ModulePage): string {
  const { otherModules } = page;
  const more = otherModules.length - LISTED_OTHERS;
  const facts = [
    page.description,
    [page.origin, page.path, page.license?.name].filter(Boolean).join(' · '),
    page.nuVersionReason ?? `Read on Nushell ${page.nuVersion}`,
  ];
  return [
    paint('bold', printable(`${page.name} ${revisionOf(page)}`.trim()), process.stdout),
    ...facts.filter(Boolean).map(printable),
    ...section(
      'Commands',
      page.commands.flatMap((command) => [
        usageOf(command),
        ...(command.description ? [`    ${firstLine(command.description)}`] : []),
      ]),
    ),
    ...section(
      'Constants',
      page.constants.map(({ name, type }) => `${name}: ${type}`),
    ),
    ...section(
      'Aliases',
      page.aliases.map(({ name, expansion }) => `${name} = ${expansion}`),
    ),
    ...section(
      'Submodules',
      page.submodules.map(({ name }) => name),
    ),
    ...section('Dependencies', treeLines(page.dependencies)),
    ...section(
      'Plugins',
      page.plugins.map(({ name, git = '(core)', revision = '' }) =>
        `${name} ${git} ${revision}`.trim(),
      ),
    ),
    ...section('Other modules here (--path)', [
      ...otherModules.slice(0, LISTED_OTHERS),
      ...(more > 0 ? [`and ${more} more`] : []),
    ]),
  ].join('\n');
}

export async function inspect(
  source: string,
  options: RunOptions & RevisionOptions & { json?: boolean },
): Promise<void> {
  const page = await fetching(options, (fetch) =>
    inspectModule(addressOf(source, options), shellSettingsOf(options), fetch),
  );
  if (page.loadError) {
    printError(page.loadError);
    // It still has something to show if it parsed, and only its start-up code failed.
    if (page.commands.length === 0) {
      process.exitCode = EXIT_CODES.error;
      return;
    }
  }
  if (!options.json) return printResult(summary(page));
  const address = { address: undefined, unpinned: undefined };
  printJson({ ...page, ...address, tag: page.tag ?? null, commit: page.commit ?? null });
}
