import { lstatSync, readdirSync, readlinkSync, realpathSync, rmdirSync, unlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { grantMounts } from '../sandbox/grants';
import type { Mount } from '../sandbox/policy';
import { isInside } from '../store/containment';
import type { RunIo } from './io';
import type { Job } from './job';
import { type Stage, WORK } from './stage';

/** Each mount takes bubblewrap longer than the one before. */
const MAX_ENTRIES = 500;

/** A run's own folders, as it sees them. */
export interface Folders {
  work: string;
  home: string;
  temp: string;
}

/** The real folder that stands behind relative paths. */
export function relativeBase({ program, project }: Job, io: RunIo): string | undefined {
  return (
    project ??
    io.relativeTo ??
    (program.kind === 'script' && program.path ? dirname(program.path) : undefined)
  );
}

/** The granted paths below the real folder `base`, as paths from it. */
function grantedBelow(base: string, paths: string[]): string[] {
  const whole = paths.some((path) => isInside(path, base))
    ? readdirSync(base)
        .slice(0, MAX_ENTRIES + 1)
        .map((name) => join(base, name))
    : [];
  const below = [...new Set([...whole, ...paths])].filter(
    (path) => path !== base && isInside(base, path),
  );
  const linked = new Set(below);
  const isBehindLink = (path: string): boolean =>
    path !== base && (linked.has(path) || isBehindLink(dirname(path)));
  return below.filter((path) => !isBehindLink(dirname(path))).map((path) => relative(base, path));
}

/** Makes `open ~/notes.md` find what was granted. */
function linkGranted(stage: Stage, paths: string[], base: string, folder: string): void {
  for (const path of grantedBelow(base, paths))
    stage.addLink(stage.below(folder, path), join(base, path));
}

/**
 * The real path of a file or folder that the run may read all of, and change nothing of. Only such
 * a one can be mounted a second time without showing or forbidding more than its grants do.
 */
function plainlyReadable(path: string, granted: Mount[]): string | undefined {
  try {
    const stats = lstatSync(path);
    if (!stats.isFile() && !stats.isDirectory()) return undefined;
    const real = realpathSync(path);
    const around = granted.filter(({ target }) => isInside(target, real));
    const within = granted.filter(({ target }) => isInside(real, target));
    const isPlain = [...around, ...within].every((one) => one.kind === 'bind' && !one.writable);
    return isPlain && around.length > 0 ? real : undefined;
  } catch {
    return undefined;
  }
}

/** Makes `open data.csv` work. `ls` and `glob` tell a link from what it leads to, so links come last. */
function showGranted(
  stage: Stage,
  entries: string[],
  base: string,
  work: string,
  granted: Mount[],
): void {
  const canMount = stage.remapsPaths && entries.length <= MAX_ENTRIES;
  for (const entry of entries) {
    const [path, source] = [stage.below(work, entry), join(base, entry)];
    const real = canMount && dirname(entry) === '.' && plainlyReadable(source, granted);
    if (real) stage.addView(path, real);
    else stage.addLink(path, source);
  }
}

/** Takes what stood for granted paths out of a working folder that is kept, where it would count as its files. */
export function removeShortcuts(stage: Stage, { workingFolder: kept }: RunIo): void {
  if (!kept || kept.shownAt) return;
  const work = stage.remapsPaths ? WORK : kept.path;
  for (const { path, source, isLink } of stage.shortcuts) {
    if (!isInside(work, path)) continue;
    try {
      const left = join(kept.path, relative(work, path));
      if (realpathSync(dirname(left)) !== dirname(left)) continue;
      if (isLink && readlinkSync(left) !== source) continue;
      (lstatSync(left).isDirectory() ? rmdirSync : unlinkSync)(left);
      for (let parent = dirname(left); parent !== kept.path; parent = dirname(parent))
        rmdirSync(parent);
    } catch {
      // The run put something of its own there.
    }
  }
}

function grantedPaths({ grants }: Job): string[] {
  return [...(grants.read ?? []), ...(grants.write ?? [])].map((path) => resolve(path));
}

/** Lays out the working, home and temp folders, and what the user has granted. */
export function stageFolders(stage: Stage, job: Job, io: RunIo): Folders {
  const { grants, limits } = job;
  const paths = grantedPaths(job);
  const kept = io.workingFolder;
  const home = stage.addFolder('home', limits.scratchBytes);
  const temp = stage.addFolder(
    'tmp',
    limits.scratchBytes,
    [...paths, kept?.shownAt].includes('/tmp') ? undefined : '/tmp',
  );

  // A grant inside a draft's folder would show the real files there, and let the run change them.
  const isDrafted = ({ target }: { target: string }): boolean =>
    stage.remapsPaths && !!kept?.shownAt && isInside(kept.shownAt, target);
  const granted = grantMounts(grants, stage.remapsPaths);
  stage.mounts.push(...granted.filter((mount) => !isDrafted(mount)));
  // Links to all of the home folder would bring in the user's Nushell config.
  if (!paths.some((path) => isInside(path, homedir()))) linkGranted(stage, paths, homedir(), home);

  if (job.project !== undefined && !kept?.shownAt) return { work: job.project, home, temp };
  const base = relativeBase(job, io);
  // After `--allow-write .`, a new file is meant to stay.
  if (base && !kept?.shownAt && grants.write?.some((path) => resolve(path) === base))
    return { work: base, home, temp };
  const entries = base && !kept?.shownAt ? grantedBelow(base, paths) : [];
  const isCrowded = base && stage.remapsPaths && entries.length > MAX_ENTRIES;
  const crowded = isCrowded && plainlyReadable(base, granted);
  if (crowded) return { work: crowded, home, temp };
  const work = kept
    ? stage.addDiskFolder(kept.path, kept.shownAt ?? WORK)
    : stage.addFolder('work', limits.scratchBytes);
  if (base) showGranted(stage, entries, base, work, granted);
  return { work, home, temp };
}
