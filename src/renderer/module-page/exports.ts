import type {
  AliasInfo,
  CommandInfo,
  ConstantInfo,
  ModuleExports,
  SubmoduleInfo,
} from '../../shared/module-page';

export type Export =
  | ({ kind: 'command' } & CommandInfo)
  | ({ kind: 'constant' } & ConstantInfo)
  | ({ kind: 'alias' } & AliasInfo)
  | ({ kind: 'submodule' } & SubmoduleInfo);

export const exportKey = ({ kind, name }: Pick<Export, 'kind' | 'name'>): string =>
  `${kind} ${name}`;

export function listExports({ commands, constants, aliases, submodules }: ModuleExports): Export[] {
  return [
    ...commands.map((each) => ({ ...each, kind: 'command' as const })),
    ...constants.map((each) => ({ ...each, kind: 'constant' as const })),
    ...aliases.map((each) => ({ ...each, kind: 'alias' as const })),
    ...submodules.map((each) => ({ ...each, kind: 'submodule' as const })),
  ];
}

/** The first stands in for a choice that was never made, or that this revision lacks. */
export function chosenExport(exports: Export[], key?: string): Export | undefined {
  return exports.find((each) => exportKey(each) === key) ?? exports[0];
}

export const summaryOf = (item: Export): string =>
  item.kind === 'constant' ? item.type : item.description;

/** Those that have every word, with matches in the name ahead of matches in the description. */
export function filterExports(exports: Export[], query: string): Export[] {
  const words = query.toLowerCase().split(/\s+/);
  const matches = (text: string): boolean =>
    words.every((word) => text.toLowerCase().includes(word));
  return [
    ...exports.filter(({ name }) => matches(name)),
    ...exports.filter((each) => !matches(each.name) && matches(`${each.name} ${summaryOf(each)}`)),
  ];
}
