import type {
  DependencyNode,
  InspectSettings,
  ModuleExports,
  ModulePage,
} from '../../shared/module-page';
import type { FetchOptions } from '../../shared/progress';
import type { ModuleAddress } from '../../shared/run-request';
import { allPlugins, type Module, ownLibrary } from '../modules/module';
import { Remote } from '../modules/remote';
import { withoutCredentials } from '../modules/source';
import { sortTags } from '../modules/version-tags';
import { keyLiteral } from '../nu/nuon-edit';
import type { Description } from '../runs/fit/describe';
import { Definitions } from './definitions';
import { documentsOf } from './documents';
import { openModule } from './open-module';
import { sourcesOf } from './sources';

const pinned = ({ address, commit }: Module): ModuleAddress => ({ ...address, rev: commit });

function dependencyTree({ dependencies }: Module, shown = new Set<Module>()): DependencyNode[] {
  return dependencies.map((module) => {
    const isFirst = !shown.has(module);
    shown.add(module);
    const { name, tag, commit } = module;
    return {
      name,
      tag,
      commit,
      address: pinned(module),
      dependencies: isFirst ? dependencyTree(module, shown) : [],
    };
  });
}

function exportsOf(description: Description | undefined, definitions: Definitions): ModuleExports {
  const locate = <Item extends { name: string }>(
    kind: Parameters<Definitions['find']>[0],
    items: Item[] = [],
  ): Item[] =>
    items
      .map((item) => ({ ...item, definition: definitions.find(kind, item.name) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  return {
    commands: locate('command', description?.commands),
    constants: locate('constant', description?.constants),
    aliases: locate('alias', description?.aliases),
    submodules: locate('module', description?.submodules),
  };
}

function importLineOf(module: Module): string {
  const library = ownLibrary(module);
  const word = /^[a-z_][\w.-]*$/i.test(library) ? library : keyLiteral(library);
  return module.loading === 'source' ? `source ${word}` : `use ${word} *`;
}

/** Fetches a module, finds a Nushell on which it loads, and reads it there. */
export async function inspectModule(
  address: ModuleAddress,
  settings: InspectSettings,
  options: FetchOptions,
): Promise<ModulePage> {
  const { module, shell, reason, description, error } = await openModule(
    address,
    settings,
    options,
  );
  const sources = sourcesOf(module, description);
  const { name, origin, tag, commit, committedAt, otherModules } = module;
  const refs = commit ? new Remote(origin).refs.read() : undefined;
  const declared =
    !settings.nuVersion && module.nuVersion
      ? `Using ${shell.version}: the module asks for ${module.nuVersion}`
      : undefined;
  return {
    name,
    description: module.description || (description?.description ?? ''),
    address: { ...pinned(module), with: address.with },
    unpinned: { ...module.address, with: address.with },
    origin,
    path: module.entry,
    tag,
    commit,
    committedAt,
    tags: sortTags(Object.keys(refs?.tags ?? {})),
    otherModules,
    ...documentsOf(module),
    dependencies: dependencyTree(module),
    plugins: allPlugins([module]).map(({ name, git, tag, rev, branch }) => ({
      name,
      git: git && withoutCredentials(git),
      revision: tag ?? rev ?? branch,
    })),
    files: [...sources.keys()],
    importLine: importLineOf(module),
    nuVersion: shell.version,
    nuVersionReason: reason ?? declared,
    loadError: error,
    ...exportsOf(description, new Definitions(sources, name)),
  };
}
