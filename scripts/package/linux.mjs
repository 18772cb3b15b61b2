// @ts-check
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { create } from 'tar';
import { checkoutPath } from '../setup/checkout.mjs';
import { isOnPath, probe, runStep } from '../setup/commands.mjs';
import { say } from '../setup/report.mjs';

const DEPENDS = [
  'bubblewrap',
  'git',
  'libgtk-3-0t64 | libgtk-3-0',
  'libnss3',
  'libasound2t64 | libasound2',
  'libgbm1',
];
const FILES = {
  'packaging/linux/tidepool.desktop': 'usr/share/applications/tidepool.desktop',
  'packaging/linux/mime.xml': 'usr/share/mime/packages/tidepool.xml',
  'resources/icons/icon.png': 'usr/share/icons/hicolor/512x512/apps/tidepool.png',
  'resources/icons/icon.svg': 'usr/share/icons/hicolor/scalable/apps/tidepool.svg',
  LICENSE: 'usr/share/doc/tidepool/copyright',
  'packaging/linux/postinst': 'DEBIAN/postinst',
  'packaging/linux/prerm': 'DEBIAN/prerm',
};

/** @typedef {{ name: string, version: string, description: string, unpacked: string }} Build */

/**
 * @param {Build} build
 * @returns {Promise<string>} The archive.
 */
export async function makeArchive({ name, unpacked }) {
  const file = checkoutPath('dist', `${name}.tar.gz`);
  await create(
    { file, cwd: unpacked, gzip: true, portable: true, prefix: name },
    fs.readdirSync(unpacked),
  );
  return file;
}

/**
 * @param {Build} build
 * @param {string} root
 */
function control({ version, description }, root) {
  const fields = {
    Package: 'tidepool',
    Version: version,
    Architecture: probe(['dpkg', '--print-architecture'])?.trim(),
    Maintainer: 'The Tidepool authors',
    'Installed-Size': probe(['du', '-sk', root])?.split('\t')[0],
    Depends: DEPENDS.join(', '),
    Section: 'devel',
    Priority: 'optional',
    Description: description,
  };
  return Object.entries(fields)
    .map(([field, value]) => `${field}: ${value}\n`)
    .join('');
}

/**
 * @param {Build} build
 * @returns {string | undefined} The package.
 */
export function makeDeb(build) {
  if (!isOnPath('dpkg-deb')) return void say('No .deb was made, since dpkg-deb is not installed.');
  const [root, file] = [checkoutPath('dist', 'deb'), checkoutPath('dist', `${build.name}.deb`)];
  /** @param {string} path */
  const place = (path) => {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  fs.rmSync(root, { recursive: true, force: true });
  try {
    fs.cpSync(build.unpacked, place('opt/Tidepool'), { recursive: true });
    for (const [from, to] of Object.entries(FILES)) fs.copyFileSync(checkoutPath(from), place(to));
    fs.symlinkSync('/opt/Tidepool/resources/bin/tidepool', place('usr/bin/tidepool'));
    // Whatever the builder's umask, every user has to be able to read it.
    runStep(['chmod', '-R', 'u=rwX,go=rX', root]);
    // Chromium turns to this helper where it may have no user namespaces.
    fs.chmodSync(place('opt/Tidepool/chrome-sandbox'), 0o4755);
    fs.writeFileSync(place('DEBIAN/control'), control(build, root));
    if (!runStep(['dpkg-deb', '--root-owner-group', '-Zxz', '-z1', '--build', root, file]))
      throw new Error('dpkg-deb could not build the package.');
    return file;
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
