import { chmodSync, createWriteStream, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { extract } from 'tar';
import yauzl from 'yauzl';
import { TidepoolError, toErrorReport } from '../../shared/errors';
import { EXECUTABLE_NAME } from './platform';
import type { Release } from './source';

// Layouts differ between sources and over the years. Taking files by name alone suits them all,
// and gives an archive no say in where anything is written.
const WANTED = /^((nu|nu_plugin_\w+)(\.exe)?|LICENSE)$/;

type NameTest = (fileName: string) => boolean;

export function unpackTar(archive: string, folder: string, isWanted: NameTest): Promise<void> {
  return extract({
    file: archive,
    cwd: folder,
    strict: true,
    preserveOwner: false,
    filter: (path, entry) =>
      'type' in entry && entry.type === 'File' && isWanted(posix.basename(path)),
    onReadEntry(entry) {
      entry.path = posix.basename(entry.path);
    },
  });
}

export async function unpackZip(
  archive: string,
  folder: string,
  isWanted: NameTest,
): Promise<void> {
  const zip = await yauzl.openPromise(archive);
  for await (const entry of zip.eachEntry()) {
    const name = entry.fileName.split('/').at(-1) ?? '';
    if (!isWanted(name)) continue;
    await pipeline(await zip.openReadStreamPromise(entry), createWriteStream(join(folder, name)));
  }
}

/** Fills a new folder with `nu`, its licence and whichever plugins came with it. */
export async function unpackShell(
  { version, format }: Pick<Release, 'version' | 'format'>,
  archive: string,
  folder: string,
): Promise<void> {
  const unusable = (why: string, detail?: string): TidepoolError =>
    new TidepoolError('bad-file', `The archive of Nushell ${version} ${why}.`, {
      detail,
      hint: 'It was published that way, so choose another version.',
    });
  mkdirSync(folder);
  try {
    await (format === 'zip' ? unpackZip : unpackTar)(archive, folder, (name) => WANTED.test(name));
  } catch (error) {
    const { code, message } = toErrorReport(error);
    throw code === 'storage' ? error : unusable('cannot be unpacked', message);
  }
  if (!existsSync(join(folder, EXECUTABLE_NAME))) throw unusable(`holds no ${EXECUTABLE_NAME}`);
  for (const name of readdirSync(folder)) {
    chmodSync(join(folder, name), name === 'LICENSE' ? 0o644 : 0o755);
  }
}
