import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import { allModules, type Module, stemOf } from '../../modules/module';
import { isInside } from '../../store/containment';
import { readScript } from '../../store/script-file';
import { type Import, isDefinition, itemsBelow, outline, outward, type Scope } from './outline';

const isStandardLibrary = (target: string): boolean => /^std(-rfc)?(\/|$)/.test(target);

function moduleFileAt(path: string): string | undefined {
  try {
    return realpathSync.native(statSync(path).isDirectory() ? join(path, 'mod.nu') : path);
  } catch {
    return undefined;
  }
}

/** The files of a graph, with all that they import from its root and from its modules. */
export class SourceSet {
  /** By path. */
  readonly files = new Map<string, Scope>();
  /** Why, by path. */
  readonly unreadable = new Map<string, string>();
  readonly imports: Import[] = [];
  private readonly libraries = new Map<string, string>();
  private readonly roots: string[];

  constructor(
    private readonly root: string,
    modules: Module[],
    /** Files that are not on the disk, by the paths that stand for them. */
    private readonly builtIn = new Map<string, string>(),
  ) {
    const onDisk = allModules(modules).filter(({ loading }) => loading !== 'built-in');
    this.roots = [root, ...onDisk.map((module) => module.root)];
    for (const module of onDisk.reverse())
      for (const [name, path] of Object.entries(module.libraries))
        this.libraries.set(name, resolve(module.root, path));
  }

  add(path: string): Scope | undefined {
    if (this.files.has(path) || this.unreadable.has(path)) return this.files.get(path);
    let text: string;
    try {
      text = this.builtIn.get(path) ?? readScript(path);
    } catch (error) {
      if (!(error instanceof TidepoolError)) throw error;
      this.unreadable.set(path, error.message);
      return undefined;
    }
    const file = outline({ path, text, moduleName: this.moduleNameOf(path) });
    this.files.set(path, file);
    return file;
  }

  /** Finds what each import leads to, adding files as it goes. */
  link(): void {
    for (const file of this.files.values()) {
      for (const item of itemsBelow(file)) {
        if (isDefinition(item) || item.kind === 'hide') continue;
        item.module ??= this.declaredModule(item) ?? this.importedFile(item);
        this.imports.push(item);
      }
    }
  }

  private moduleNameOf(path: string): string {
    if (basename(path) !== 'mod.nu') return stemOf(basename(path));
    const location = dirname(path);
    // A checkout's folder need not have its module's name.
    const library = [...this.libraries].find(([, each]) => each === location)?.[0];
    return stemOf(library ?? basename(location));
  }

  private declaredModule({ target, scope, start }: Import): Scope | undefined {
    return outward(scope)
      .flatMap(({ items }) => items.toReversed())
      .flatMap((item) => (!isDefinition(item) && item.start < start && item.module) || [])
      .find(({ moduleName }) => moduleName === target);
  }

  private importedFile(item: Import): Scope | undefined {
    const target = /^[$(]/.test(item.target) ? this.computedTarget(item) : item.target;
    if (!target) return undefined;
    const [first = '', ...below] = target.split('/');
    const library = this.libraries.get(first);
    const candidates = [
      resolve(dirname(item.scope.source.path), target),
      ...(library ? [join(library, ...below)] : []),
      resolve(this.root, target),
      ...[...this.libraries.values()].map((path) => resolve(dirname(path), target)),
    ];
    for (const candidate of candidates) {
      const virtual = [candidate, join(candidate, 'mod.nu')].find((path) => this.builtIn.has(path));
      const path = virtual ?? moduleFileAt(candidate);
      // A link or `..` must not bring in a file that no run of this code could read.
      if (path && this.roots.some((root) => isInside(root, path))) return this.add(path);
    }
    return isStandardLibrary(target) ? undefined : this.onlyFileEndingIn(target);
  }

  /** The file name in a computed path, or in the constant that it names. */
  private computedTarget({ target, scope }: Import): string | undefined {
    const constant = outward(scope)
      .flatMap(({ items }) => items)
      .find((item) => isDefinition(item) && `$${item.name}` === target);
    const text = constant ? scope.source.text.slice(constant.start, constant.end) : target;
    return /[^\s"'`()[\]/][^\s"'`()[\]]*\.nu\b/.exec(text)?.[0];
  }

  /** For a file that is found through `NU_LIB_DIRS` or a computed folder. */
  private onlyFileEndingIn(target: string): Scope | undefined {
    const endings = [join('/', target), join('/', target, 'mod.nu')];
    const matches = [...this.files].filter(([path]) => endings.some((end) => path.endsWith(end)));
    return matches.length === 1 && !target.startsWith('.') ? matches[0]?.[1] : undefined;
  }
}
