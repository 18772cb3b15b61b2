import { realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { ServedScript } from '../../shared/language-ipc';
import { findLocalImports } from '../modules/local-imports';
import { MANIFEST_FILES } from '../modules/project-root';
import { findHeader, withHeader } from '../nu/header';
import { quote } from '../nu/strings';
import { needsOf } from '../runs/script-needs';

/** What a server's sandbox is built from. A sandbox cannot change, so other surroundings need a new one. */
export interface Surroundings {
  settings: string;
  /** The text of each local import, by its path. */
  imports: Map<string, string>;
}

/** A way to start a server, and what it then has to do without. */
export interface Attempt {
  script: ServedScript;
  lacks?: 'modules' | 'version';
}

/** Text is often half typed, and its file may be gone. Starting the server reports what matters of that. */
function unlessBroken<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Changes when a project's dependencies or its Nushell may have. */
function stampOf(project: string): unknown[] {
  const times = [...MANIFEST_FILES, 'quiver.lock'].map((name) =>
    unlessBroken(() => statSync(join(project, name)).mtimeMs),
  );
  return [project, ...times];
}

export function surroundingsOf({
  text,
  name,
  path,
  modules,
  nuVersion,
  project,
}: ServedScript): Surroundings {
  const header = unlessBroken(() => findHeader(text)?.body ?? '');
  const found = path ? unlessBroken(() => findLocalImports(realpathSync(path), text)) : undefined;
  return {
    settings: JSON.stringify([name, path, modules, nuVersion, header, project && stampOf(project)]),
    imports: new Map([...(found?.files ?? [])].map(([file, { text }]) => [file, text])),
  };
}

/** Imports that are no longer needed do no harm, and a syntax error hides those after it. */
export function covers(present: Surroundings, needed: Surroundings): boolean {
  return (
    present.settings === needed.settings &&
    [...needed.imports].every(([file, text]) => present.imports.get(file) === text)
  );
}

/** The script as it is, then with less and less that has to be on this machine already. */
export async function attemptsFor(script: ServedScript): Promise<Attempt[]> {
  const needs = await needsOf(script.text).catch(() => undefined);
  const requirement = needs?.lockedNuVersion ?? needs?.nuVersion;
  // Without its marker, even a broken header is an ordinary comment.
  const headless = {
    ...script,
    text: script.text.replace(/\/\/\/ ?tidepool/gi, ''),
    modules: undefined,
    project: undefined,
  };
  const text = requirement
    ? withHeader(headless.text, `{nu-version: ${quote(requirement)}}`)
    : headless.text;
  return [
    { script },
    { script: { ...headless, text }, lacks: 'modules' },
    { script: { ...headless, nuVersion: undefined }, lacks: 'version' },
  ];
}
