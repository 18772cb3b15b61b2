import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { TidepoolError } from '../../shared/errors';
import { NuSyntaxError } from '../nu/lexer';
import { LineIndex } from '../nu/lines';
import { parseNuon, toPlain } from '../nu/nuon';
import { readTextFile } from '../store/script-file';

const MAX_MANIFEST_BYTES = 1_000_000;

/** What a folder says about itself. */
export interface Manifest {
  name?: string;
  nuVersion?: string;
}

const nupackage = z.object({
  package: z.object({ name: z.string().optional(), 'nu-version': z.string().optional() }),
});
const nupm = z.object({ name: z.string().optional() });

function read<T>(folder: string, file: string, schema: z.ZodType<T>): T | undefined {
  const path = join(folder, file);
  if (!existsSync(path)) return undefined;
  const { text } = readTextFile(path, MAX_MANIFEST_BYTES);
  try {
    return schema.parse(toPlain(parseNuon(text)));
  } catch (error) {
    const problem =
      error instanceof NuSyntaxError
        ? `line ${new LineIndex(text).lineAt(error.offset)}: ${error.message}`
        : z.prettifyError(error as z.ZodError);
    throw new TidepoolError('bad-manifest', `Cannot read ${file}: ${problem}.`);
  }
}

export function readManifest(folder: string): Manifest {
  const declared = read(folder, 'nupackage.nuon', nupackage)?.package;
  return {
    name: declared?.name ?? read(folder, 'nupm.nuon', nupm)?.name,
    nuVersion: declared?.['nu-version'],
  };
}
