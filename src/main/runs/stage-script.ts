import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { ScriptProgram } from './job';
import { findLocalImports } from '../modules/local-imports';
import type { Stage } from './stage';

export interface PlacedScript {
  runPath: string;
  userPath: string;
  /** Where to look for imports that are not beside `runPath`. */
  libraryFolder?: string;
  hiddenImports: string[];
}

function isSavedAs(path: string, text: string): boolean {
  try {
    return readFileSync(path).equals(Buffer.from(text));
  } catch {
    return false;
  }
}

/** Without a sandbox, a script may expect anything at all beside it. */
function linkNeighbours(folder: string, mirror: string): void {
  if (!existsSync(folder)) return;
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const [original, link] = [join(folder, entry.name), join(mirror, entry.name)];
    try {
      if (!existsSync(link)) symlinkSync(original, link, entry.isDirectory() ? 'junction' : 'file');
      else if (entry.isDirectory()) linkNeighbours(original, link);
    } catch {
      // Windows lets few users link files. Imports are copied, so they work regardless.
    }
  }
}

/**
 * Shows the script, with `text` as its content, and the files that it imports. They keep their own
 * paths unless the text differs from the file and the sandbox cannot remap: then they run from a copy.
 */
export function stageScript(
  stage: Stage,
  script: ScriptProgram,
  text: string,
  sandboxed: boolean,
): PlacedScript {
  const { path } = script;
  if (!path) {
    const runPath = stage.addFile(join('script', script.name), text);
    return { runPath, userPath: script.name, hiddenImports: [] };
  }
  const folder = dirname(path);
  const imports = findLocalImports(path, script.text);
  const files = [...imports.files].map(([file, { text, encoding, hasBom }]) => ({
    file,
    text,
    asSaved: encoding === 'utf-8' && !hasBom,
  }));
  files.push({ file: path, text, asSaved: isSavedAs(path, text) });
  // A module goes by the name of its folder.
  const copies = join('copy', basename(folder));
  const copy = (file: string, content: string): string =>
    stage.writeHidden(join(copies, relative(folder, file)), content);
  const placed = {
    runPath: path,
    userPath: path,
    hiddenImports: sandboxed ? imports.outside.filter((file) => !stage.shows(file)) : [],
  };

  const isAllAsSaved = files.every(({ asSaved }) => asSaved);
  if (stage.remapsPaths || isAllAsSaved) {
    // A run that may change the user's files has to find their own bytes there, or it could copy our marks.
    const prefix = (isAllAsSaved ? undefined : stage.doubleWritable(path)) ?? '';
    for (const { file, text, asSaved } of files) {
      if (!asSaved || !stage.shows(prefix + file))
        stage.expose(asSaved ? file : copy(file, text), prefix + file);
    }
    return { ...placed, runPath: prefix + path };
  }
  for (const { file, text } of files) copy(file, text);
  const mirror = stage.expose(join(stage.scratch, copies), folder);
  if (!sandboxed) linkNeighbours(folder, mirror);
  return {
    ...placed,
    runPath: join(mirror, relative(folder, path)),
    libraryFolder: sandboxed ? undefined : folder,
  };
}
