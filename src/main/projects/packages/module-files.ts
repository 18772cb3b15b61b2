import { existsSync, lstatSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { LockRow } from '../../modules/manifests/quiver';
import { type ExportedFile, exportedFiles, quiverFolder } from '../../modules/quiver/export';
import { redirectImports } from '../../runs/linking/redirect-imports';
import { readScript } from '../../store/script-file';
import type { Package } from './module-graph';

/** What quiver also keeps in the dist-info folder of a module that is a whole repository. */
const ABOUT_THE_REPOSITORY =
  /^(?:(?:docs?|\.github)\/.*|[^/]*\.(?:md|rst|txt)|(?:readme|licenses?|copying|notices?|changelog|changes|contributing|authors|security|code_of_conduct|nuproject|nupm)(?:\.[^/]*)?)$/is;

export function distInfoName({ name, tag, rev }: LockRow): string {
  return `${name}-${(tag ?? rev.slice(0, 12)).replace(/[^\w.-]/gu, '_')}.dist-info`;
}

function write(path: string, content: Buffer | string, mode = 0o644): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode });
}

/** A link to a file becomes a copy, and so keeps working. Nothing that is written is a link. */
function copy(root: string, { path, read }: ExportedFile, to: string): void {
  const original = join(root, path);
  const stats = statSync(original, { throwIfNoEntry: false });
  const isLinkedFile = stats?.isFile() && lstatSync(original).isSymbolicLink();
  write(
    to,
    isLinkedFile ? readFileSync(original) : read(),
    stats?.isFile() ? stats.mode | 0o200 : undefined,
  );
}

/** `use NAME` finds only a folder, so a module that is one file is repeated as that folder's mod.nu. */
function asModFile(root: string, entry: string): string {
  const folder = posix.dirname(entry);
  return redirectImports(readScript(join(root, entry)), (target) =>
    folder !== '.' && existsSync(join(root, folder, target))
      ? posix.join(folder, target)
      : undefined,
  );
}

/** Writes a package into a new `modules` folder, as quiver lays it out. */
export function writeModuleFiles(
  { row, module, checkout, dependency }: Package,
  modules: string,
): void {
  const { root } = checkout;
  const files = exportedFiles(checkout);
  const isFile = statSync(join(root, module.entry)).isFile();
  const isQuivers = dependency.name !== undefined && module.address.path === undefined;
  const guessed = isQuivers ? quiverFolder(files, row.name) : undefined;
  const folder = guessed ?? (isFile ? '' : module.entry);
  const prefix = folder && `${folder}/`;
  const [own, distInfo] = [join(modules, row.name), join(modules, distInfoName(row))];
  mkdirSync(distInfo);
  for (const file of files) {
    const isOwn = file.path.startsWith(prefix);
    if (isOwn) copy(root, file, join(own, file.path.slice(prefix.length)));
    if (folder ? !isOwn : ABOUT_THE_REPOSITORY.test(file.path))
      copy(root, file, join(distInfo, file.path));
  }
  if (guessed === undefined && isFile && module.loading === 'use')
    write(join(own, 'mod.nu'), asModFile(root, module.entry));
}
