import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { mentionsNetwork } from '../nu/network-use';
import { readTextFile } from '../store/script-file';
import type { Layout } from './module';
import { listTree } from './tree';

/** What running a module has to know about the text of its files. */
export function surveyCode(
  root: string,
  entry: string,
): Pick<Layout, 'usesNetwork' | 'misencoded'> {
  const files = statSync(join(root, entry)).isFile()
    ? [entry]
    : listTree(join(root, entry)).flatMap(({ path, isLink }) =>
        !isLink && path.endsWith('.nu') ? posix.join(entry, path) : [],
      );
  const survey = { usesNetwork: false, misencoded: [] as string[] };
  for (const file of files) {
    try {
      const { text, encoding, hasBom } = readTextFile(join(root, file));
      survey.usesNetwork ||= mentionsNetwork(text);
      if (hasBom || encoding !== 'utf-8') survey.misencoded.push(file);
    } catch {
      // Nushell will say what is wrong with it, if it ever imports this file.
    }
  }
  return survey;
}
