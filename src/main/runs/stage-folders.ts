import { readdirSync, readlinkSync, realpathSync, rmdirSync, unlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { grantMounts } from '../sandbox/grants';
import { isInside } from '../store/containment';
import type { RunIo } from './io';
import type { Job } from './job';
import { type Stage, STAGE_ROOT } from './stage';

const MAX_LINKS = 500;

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
        .slice(0, MAX_LINKS)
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

/** Makes `open data.csv` or `open ~/notes.md` find what was granted. */
function linkGranted(stage: Stage, paths: string[], base: string, folder: string): void {
  for (const path of grantedBelow(base, paths))
    stage.addLink(stage.below(folder, path), join(base, path));
}

/** Takes the links to granted paths out of a working folder that is kept, where they would count as its files. */
export function removeGrantLinks(job: Job, io: RunIo): void {
  const [base, kept] = [relativeBase(job, io), io.workingFolder];
  if (!base || !kept || kept.shownAt || job.project !== undefined) return;
  for (const path of grantedBelow(base, grantedPaths(job))) {
    try {
      const link = join(kept.path, path);
      if (realpathSync(dirname(link)) !== dirname(link) || readlinkSync(link) !== join(base, path))
        continue;
      unlinkSync(link);
      for (let parent = dirname(link); parent !== kept.path; parent = dirname(parent))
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
  stage.mounts.push(...grantMounts(grants, stage.remapsPaths).filter((mount) => !isDrafted(mount)));
  // Links to all of the home folder would bring in the user's Nushell config.
  if (!paths.some((path) => isInside(path, homedir()))) linkGranted(stage, paths, homedir(), home);

  if (job.project !== undefined && !kept?.shownAt) return { work: job.project, home, temp };
  const base = relativeBase(job, io);
  // After `--allow-write .`, a new file is meant to stay.
  if (base && !kept?.shownAt && grants.write?.some((path) => resolve(path) === base))
    return { work: base, home, temp };
  const work = kept
    ? stage.addDiskFolder(kept.path, kept.shownAt ?? `${STAGE_ROOT}/work`)
    : stage.addFolder('work', limits.scratchBytes);
  if (base && !kept?.shownAt) linkGranted(stage, paths, base, work);
  return { work, home, temp };
}
