import { z } from 'zod';
import { optionalText, readDataFile } from './data-file';
import type { Manifest } from './manifest';

const paths = z.array(z.string()).optional();

// nupm does not resolve its `dependencies` field, which packages fill with programs and plugins.
const nupm = z.object({
  name: optionalText,
  type: optionalText,
  description: optionalText,
  license: optionalText,
  scripts: paths,
  workspace: paths,
});

export function readNupmManifest(root: string, folder: string): Manifest | undefined {
  const manifest = readDataFile(root, folder, 'nupm.nuon', nupm);
  if (!manifest) return undefined;
  const { name, type, description, license, scripts = [], workspace } = manifest;
  const own = name ? [...(type === 'script' ? [] : [name]), `${name}.nu`] : [];
  return { name, description, license, entries: [...own, ...scripts], members: workspace };
}
