import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { shortCommit } from '../../../shared/format';
import type { PathMapping } from '../../../shared/run-events';
import { holdCheckouts } from '../../modules/cache/usage';
import { allModules, type Module, ownLibrary } from '../../modules/module';
import { quote } from '../../nu/strings';
import { type Stage, STAGE_ROOT } from '../stage';
import { adaptModule } from './adapt-module';

export interface LinkedModules {
  /** For each module asked for, the line that brings its commands into scope. */
  imports: string[];
  /** For each module asked for, its repository. */
  roots: string[];
  /** Where `use` looks for a name. */
  libraryFolders: string[];
  paths: PathMapping[];
}

interface Placed {
  realRoot: string;
  root: string;
}

/** Names that a search of the library folders could find in more than one repository. */
function ambiguousNames(modules: Module[]): Set<string> {
  const [seen, ambiguous] = [new Set<string>(), new Set<string>()];
  if (modules.length < 2) return ambiguous;
  for (const { root, libraries, onlyFiles } of modules) {
    const neighbours =
      onlyFiles ??
      Object.values(libraries).flatMap((path) =>
        path ? readdirSync(dirname(join(root, path))) : [],
      );
    for (const name of new Set([...Object.keys(libraries), ...neighbours]))
      (seen.has(name) ? ambiguous : seen).add(name);
  }
  return ambiguous;
}

/**
 * Makes modules importable by name. Usually each repository is shown as it is, and the folder that
 * holds its module is searched. Where that is not enough, as when two packages need different
 * revisions of a third, the run gets an adapted copy.
 */
class Linker {
  private readonly placed = new Map<Module, Placed>();
  private readonly ambiguous: Set<string>;

  constructor(
    private readonly stage: Stage,
    private readonly modules: Module[],
  ) {
    this.ambiguous = ambiguousNames(modules);
  }

  /** Where the run finds the library that `module` calls `name`. */
  pathOf(module: Module, name: string): string {
    const original = this.stage.below(this.place(module).root, module.libraries[name] ?? '');
    return this.stage.below(dirname(original), name);
  }

  place(module: Module): Placed {
    const placed = this.placed.get(module) ?? this.expose(module);
    this.placed.set(module, placed);
    return placed;
  }

  private expose(module: Module): Placed {
    const { stage } = this;
    const { root, commit, libraries, links, onlyFiles, extraFiles } = module;
    const index = this.modules.indexOf(module);
    const tree = basename(root);
    const aliases = Object.entries(libraries).filter(
      ([name, path]) => basename(join(root, path)) !== name,
    );
    const redirects = this.redirectsFor(module);
    if (
      aliases.length + redirects.size + links.length + module.misencoded.length === 0 &&
      !onlyFiles &&
      !extraFiles
    ) {
      return {
        realRoot: root,
        root: stage.expose(
          root,
          `${STAGE_ROOT}/modules/${commit ? shortCommit(commit) : `local-${index}`}/${tree}`,
        ),
      };
    }
    const folder = join(stage.scratch, 'modules', String(index));
    adaptModule(module, folder, {
      aliases,
      redirects,
      rootOf: (dependency) => this.place(dependency).realRoot,
    });
    return {
      realRoot: join(folder, tree),
      root: stage.below(stage.expose(folder, `${STAGE_ROOT}/modules/${index}`), tree),
    };
  }

  private redirectsFor(module: Module): Map<string, string> {
    const redirects = new Map<string, string>();
    for (const provider of this.ambiguous.size > 0 ? allModules(module.dependencies) : []) {
      for (const name of Object.keys(provider.libraries)) {
        if (this.ambiguous.has(name) && !redirects.has(name))
          redirects.set(name, this.pathOf(provider, name));
      }
    }
    return redirects;
  }
}

function importLine(linker: Linker, module: Module): string {
  const { loading, name } = module;
  if (loading === 'built-in') return `use ${name} *`;

  const path = quote(linker.pathOf(module, ownLibrary(module)));
  return loading === 'source' ? `source ${path}` : `use ${path} *`;
}

/** Shows each module's whole repository, since it may reach beyond its own folder. */
export function stageModules(stage: Stage, roots: Module[]): LinkedModules {
  const modules = allModules(roots).filter(({ loading }) => loading !== 'built-in');
  const checkouts = modules.flatMap(({ root, commit }) => (commit ? dirname(dirname(root)) : []));
  holdCheckouts(stage.scratch, checkouts);
  const linker = new Linker(stage, modules);
  const folders = modules.flatMap((module) =>
    Object.keys(module.libraries).map((name) => dirname(linker.pathOf(module, name))),
  );
  return {
    imports: roots.map((module) => importLine(linker, module)),
    roots: roots.map((module) => (module.loading === 'built-in' ? '' : linker.place(module).root)),
    libraryFolders: [...new Set(folders)],
    paths: modules.map((module) => ({ real: module.root, shown: linker.place(module).root })),
  };
}
