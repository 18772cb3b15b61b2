import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { formatBytes } from '../../shared/format';
import type { Samples } from '../documents/samples';
import { isInside } from '../store/containment';
import type { FrontMatter } from './front-matter';

const MAX_BYTES = 50_000_000;
const MAX_ENTRIES = 2000;

const refuse = (message: string): never => {
  throw new TidepoolError('bad-manifest', message);
};

/**
 * The real path of something that a lesson ships. A lesson may be foreign and lie anywhere, so it
 * gets neither its whole folder nor anything hidden or outside.
 */
export function shippedPath(folder: string | undefined, path: string): string {
  if (folder === undefined)
    return refuse(`Save the lesson first: ${path} is looked for beside it.`);
  const [root, full] = [realpathSync(folder), join(folder, path)];
  const outside = `${path} leads out of the lesson's folder, so it is refused.`;
  if (/^([a-z]:)?[\\/]/i.test(path) || !isInside(folder, full)) refuse(outside);
  if (!existsSync(full)) refuse(`There is no ${path} beside the lesson.`);
  const real = realpathSync(full);
  if (!isInside(root, real)) refuse(outside);
  if (/^$|(^|[\\/])\./.test(relative(root, real)))
    refuse(`${path} is hidden, or is the lesson's whole folder, so it is refused.`);
  return real;
}

function sampleName(name: string): string {
  const tidy = posix.normalize(name.replaceAll('\\', '/'));
  if (/^(\.\.($|\/)|\/|[a-z]:)/i.test(tidy))
    refuse(`The sample file ${name} would lie outside the working folder.`);
  return tidy;
}

export function readSamples(files: FrontMatter['files'], folder?: string): Samples {
  const samples: Samples = new Map();
  let [bytes, entries] = [0, 0];
  const add = (name: string, content: Buffer): void => {
    if (name === '.' || name.endsWith('/'))
      refuse(`The sample file "${name}" needs a file's name.`);
    samples.set(name, content);
  };
  const copy = (name: string, from: string): void => {
    const path = shippedPath(folder, from);
    const found = statSync(path);
    bytes += found.size;
    if (++entries > MAX_ENTRIES || bytes > MAX_BYTES)
      refuse(
        `A lesson can copy at most ${MAX_ENTRIES} sample files, of ${formatBytes(MAX_BYTES)} in all.`,
      );
    if (found.isFile()) add(name, readFileSync(path));
    if (!found.isDirectory()) return;
    for (const entry of readdirSync(path))
      if (!entry.startsWith('.')) copy(posix.join(name, entry), posix.join(from, entry));
  };
  for (const [name, content] of Object.entries(files ?? {})) {
    if (typeof content === 'string') add(sampleName(name), Buffer.from(content));
    else copy(sampleName(name), content.from);
  }
  for (const name of samples.keys())
    for (let parent = posix.dirname(name); parent !== '.'; parent = posix.dirname(parent))
      if (samples.has(parent)) refuse(`The sample ${parent} cannot be both a file and a folder.`);
  return samples;
}
