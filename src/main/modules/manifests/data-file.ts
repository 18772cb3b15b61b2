import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { z } from 'zod';
import { TidepoolError } from '../../../shared/errors';
import { NuSyntaxError } from '../../nu/lexer';
import { LineIndex } from '../../nu/lines';
import { MAX_NUON_DEPTH, parseNuon, toPlain } from '../../nu/nuon';
import { readTextFile } from '../../store/script-file';
import { innerPath } from '../inner-path';

const MAX_MANIFEST_BYTES = 1_000_000;

/** A field that only describes a package is not worth refusing it for. */
export const optionalText = z.string().optional().catch(undefined);

function checkDepth(value: unknown, depth = 1): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > MAX_NUON_DEPTH) throw new Error(`it is nested more than ${MAX_NUON_DEPTH} deep`);
  for (const inner of Object.values(value)) checkDepth(inner, depth + 1);
  return value;
}

function parse(file: string, text: string): unknown {
  // quiver's lock file kept its name when it changed from TOML to NUON.
  const isToml = file.endsWith('.toml') || (file.endsWith('.lock') && /^version\s*=/m.test(text));
  if (isToml) return checkDepth(parseToml(text));
  return file.endsWith('.json') ? checkDepth(JSON.parse(text)) : toPlain(parseNuon(text));
}

/** `text` is what was read, and `firstLine` is where it begins in the file. */
export function badManifest(name: string, error: unknown, text = '', firstLine = 1): TidepoolError {
  if (error instanceof TidepoolError) return error;
  let problem = (error as Error).message.split('\n', 1)[0];
  if (error instanceof NuSyntaxError) {
    problem = `line ${new LineIndex(text).lineAt(error.offset) + firstLine - 1}: ${error.message}`;
  } else if (error instanceof SyntaxError) {
    problem = error.message.replace(
      / in JSON at position (\d+).*/s,
      (_, offset) => ` on line ${new LineIndex(text).lineAt(Number(offset))}`,
    );
  } else if (error instanceof z.ZodError) {
    problem = error.issues
      .slice(0, 3)
      .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message))
      .join('; ');
  }
  return new TidepoolError('bad-manifest', `Cannot read ${name}: ${problem}.`);
}

/** The ending of `file` says which format `text` is in. */
export function parseData<T>(file: string, text: string, schema: z.ZodType<T>): T {
  try {
    return schema.parse(parse(file, text));
  } catch (error) {
    throw badManifest(file, error, text);
  }
}

/** Reads the file `name` in `folder` of a repository, if it is there. */
export function readDataFile<T>(
  root: string,
  folder: string,
  name: string,
  schema: z.ZodType<T>,
): T | undefined {
  const path = join(root, innerPath(root, folder, name));
  if (!existsSync(path)) return undefined;
  // Reading a pipe would wait for ever.
  if (!statSync(path).isFile())
    throw badManifest(posix.join(folder, name), new Error('it is not a file'));
  return parseData(posix.join(folder, name), readTextFile(path, MAX_MANIFEST_BYTES).text, schema);
}
