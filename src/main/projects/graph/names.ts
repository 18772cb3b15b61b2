import { reachable } from '../../../shared/call-graph';
import {
  contains,
  type Definition,
  type Import,
  isDefinition,
  outward,
  type Scope,
} from './outline';

/** Commands and aliases by name, and variables by `$name` or `$module.name`. */
type Table = Map<string, Definition>;

interface Exports {
  /** The module's own command is under `main`. */
  table: Table;
  submodules: Map<string, Scope>;
}

const keyOf = ({ kind, name }: Definition): string => (kind === 'variable' ? `$${name}` : name);

function prefixed(module: string, key: string): string {
  if (key === 'main') return module;
  return key.startsWith('$') ? `$${module}.${key.slice(1)}` : `${module} ${key}`;
}

/** A library can go by another name than its file's, so the word after `use` decides. */
function importedName({ target }: Import): string | undefined {
  return /(?:^|\/)([\w-]+)(?:\.nu)?\/?$/.exec(target.replace(/(^|\/)mod\.nu$/, ''))?.[1];
}

/** The names in `a`, `"a b"` or `[a, "a b"]`. */
function namesIn(word: string): string[] {
  return [...word.matchAll(/(["'`])(.*?)\1|[^\s,[\]]+/g)].map((match) => match[2] ?? match[0]);
}

/** Tells which definition a name means at a place, by Nushell's rules for scopes and `use`. */
export class Names {
  private readonly exports = new Map<Scope, Exports>();
  private readonly tables = new Map<Definition | Import, Table>();
  private readonly importers = new Map<Scope, Import[]>();

  constructor(imports: Import[]) {
    for (const item of imports)
      if (item.module) this.importers.set(item.module, [...this.importersOf(item.module), item]);
  }

  find(key: string, scope: Scope, offset: number): Definition | undefined {
    for (const { items } of outward(scope)) {
      // A command can be called before its definition, and inside it, but an alias takes what is there.
      const isInAlias = items.some((item) => item.kind === 'alias' && contains(item, offset));
      const ahead = items.find(
        (item): item is Definition =>
          item.kind === 'command' && item.end > offset && item.name === key,
      );
      if (ahead && !isInAlias) return ahead;
      const last = items.findLast(
        (item) =>
          item.end <= offset &&
          (item.kind === 'hide' ? item.target === key : this.broughtBy(item).has(key)),
      );
      if (last) return this.broughtBy(last).get(key);
    }
    return undefined;
  }

  /** A file also sees the names of whatever imports it, which parsing it alone cannot show. */
  findInherited(key: string, scope: Scope, seen = new Set<Scope>()): Definition | undefined {
    const file = outward(scope).at(-1) ?? scope;
    if (seen.has(file)) return undefined;
    seen.add(file);
    for (const importer of this.importersOf(file)) {
      const found =
        this.find(key, importer.scope, importer.start) ??
        this.findInherited(key, importer.scope, seen);
      if (found) return found;
    }
    return undefined;
  }

  /** Whether an importer brings the word in from a library that is not at hand, as `use std/log` does. */
  inheritsFromLibrary(word: string, scope: Scope): boolean {
    const around = reachable([scope], (inner) => [
      ...outward(inner),
      ...this.importersOf(inner).map((importer) => importer.scope),
    ]);
    return [...around]
      .flatMap(({ items }) => items)
      .some(
        (item) =>
          item.kind === 'use' &&
          !item.module &&
          namesIn(item.members.at(-1)?.text ?? importedName(item) ?? '').includes(word),
      );
  }

  /** What `use module *` brings into scope. */
  private everythingIn(module: Scope, name?: string): Table {
    const table = this.flattened(module);
    const main = table.get('main');
    table.delete('main');
    return main ? table.set(name ?? '', main) : table;
  }

  private importersOf(module: Scope): Import[] {
    return this.importers.get(module) ?? [];
  }

  private broughtBy(item: Definition | Import): Table {
    let table = this.tables.get(item);
    if (table) return table;
    // Files that import each other end here.
    this.tables.set(item, new Map());
    if (isDefinition(item)) table = new Map([[keyOf(item), item]]);
    else if (item.kind === 'use' && item.module)
      table = this.picked(
        item.module,
        item.members.map(({ text }) => text),
        importedName(item),
      );
    else if (item.kind === 'source' && item.module)
      table = new Map(item.module.items.flatMap((each) => [...this.broughtBy(each)]));
    else table = new Map();
    this.tables.set(item, table);
    return table;
  }

  private exportsOf(module: Scope): Exports {
    const known = this.exports.get(module);
    if (known) return known;
    const exports: Exports = { table: new Map(), submodules: new Map() };
    this.exports.set(module, exports);
    for (const item of module.items.filter(({ isExported }) => isExported)) {
      for (const [key, definition] of this.broughtBy(item)) exports.table.set(key, definition);
      if (isDefinition(item) || !item.module) continue;
      if (item.kind === 'module' || item.members.length === 0)
        exports.submodules.set(item.module.moduleName ?? '', item.module);
      else if (item.members[0]?.text === '*')
        for (const entry of this.exportsOf(item.module).submodules)
          exports.submodules.set(...entry);
    }
    return exports;
  }

  /** Its exports, with those of its submodules behind their names. */
  private flattened(module: Scope, around: Scope[] = []): Table {
    const { table, submodules } = this.exportsOf(module);
    const below = [...submodules.values()].flatMap((submodule) =>
      around.includes(submodule) ? [] : [...this.behindName(submodule, [...around, module])],
    );
    return new Map([...below, ...table]);
  }

  private behindName(module: Scope, around: Scope[], name = module.moduleName): Table {
    return new Map(
      [...this.flattened(module, around)].map(([key, definition]) => [
        prefixed(name ?? '', key),
        definition,
      ]),
    );
  }

  private picked(module: Scope, [first, ...rest]: string[], as = module.moduleName): Table {
    if (first === undefined) return this.behindName(module, [], as);
    if (first === '*') return this.everythingIn(module, as);
    const { table, submodules } = this.exportsOf(module);
    return new Map(
      namesIn(first).flatMap((name) => {
        const submodule = submodules.get(name);
        const own = [name, `$${name}`].flatMap((key): [string, Definition][] => {
          const definition = table.get(key);
          return definition ? [[key === 'main' ? (as ?? '') : key, definition]] : [];
        });
        return [...(submodule ? this.picked(submodule, rest) : []), ...own];
      }),
    );
  }
}
