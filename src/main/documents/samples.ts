import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { RunIo } from '../runs/io';
import type { CodeContext } from '../runs/job';
import { createScratch, removeScratch } from '../store/scratch';
import { decodeText } from '../store/text-encoding';

/** The content of each sample file, by its path in the working folder. */
export type Samples = Map<string, Buffer>;

/** Gives `run` a working folder of its own that starts with the samples. */
export async function withSamples<T>(
  samples: Samples,
  run: (io: Pick<RunIo, 'workingFolder'>) => Promise<T>,
): Promise<T> {
  const path = createScratch();
  try {
    for (const [name, content] of samples) {
      mkdirSync(dirname(join(path, name)), { recursive: true });
      writeFileSync(join(path, name), content);
    }
    return await run({ workingFolder: { path } });
  } finally {
    removeScratch(path);
  }
}

/** An import is looked for beside the file that asks for it, so the samples' code goes in its `folder` too. */
export function addSampleModules(samples: Samples, folder: string, { addFile }: CodeContext): void {
  for (const [name, content] of samples) {
    const module = name.endsWith('.nu') && decodeText(content);
    if (module) addFile(`${folder}/${name}`, module.text);
  }
}
