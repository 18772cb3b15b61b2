import { readdirSync } from 'node:fs';
import type { GalleryExample } from '../../shared/tour-ipc';
import { resourcePath } from '../store/installation';
import { readScript } from '../store/script-file';

const ORDER_PREFIX = /^\d+-/;

/** The numbered example scripts. The first two lines of each are its title and its summary. */
export function readGallery(): GalleryExample[] {
  return readdirSync(resourcePath('examples'))
    .filter((file) => ORDER_PREFIX.test(file))
    .sort()
    .map((file) => {
      const text = readScript(resourcePath('examples', file));
      const [title = '', summary = ''] = text.split('\n', 2).map((line) => line.slice(1).trim());
      return { name: file.replace(ORDER_PREFIX, ''), title, summary, text };
    });
}
