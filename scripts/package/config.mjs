// @ts-check
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';

const PLATFORM = `${process.platform === 'win32' ? 'windows' : process.platform}-${process.arch}`;

/**
 * @param {{ name: string, nu: string, runtime?: { folder: string, version: string } }} build
 * @returns {import('electron-builder').Configuration}
 */
export function builderConfig({ name, nu, runtime }) {
  return {
    appId: 'dev.tidepool.app',
    artifactName: `${name}.\${ext}`,
    directories: { output: 'dist', buildResources: 'packaging' },
    icon: 'resources/icons/icon.png',
    electronDist: runtime?.folder,
    electronVersion: runtime?.version,
    electronLanguages: ['en-US', 'en'],
    // A sandbox is given Nushell and the helpers as real files.
    asar: false,
    // node-pty uses Node's stable interface, which Electron has too.
    npmRebuild: false,
    files: [
      'bin',
      'out',
      'resources',
      '!node_modules/@nushell',
      '!node_modules/node-pty/{src,deps,third_party}',
    ],
    extraResources: [
      { from: 'packaging', to: 'bin', filter: ['tidepool', 'tidepool.cmd'] },
      { from: 'LICENSE', to: 'licences/Tidepool.txt' },
      { from: `node_modules/@nushell/${PLATFORM}/LICENSE`, to: 'licences/Nushell.txt' },
      { from: 'out/cli/licences.md', to: 'licences/command-line.md' },
      { from: 'out/main/licences.md', to: 'licences/engine.md' },
      { from: 'out/renderer/licences.md', to: 'licences/window.md' },
      { from: 'node_modules/firacode/LICENSE', to: 'licences/FiraCode.txt' },
      { from: 'node_modules/@fontsource-variable/inter/LICENSE', to: 'licences/Inter.txt' },
    ],
    afterPack({ appOutDir, packager }) {
      const modules = join(packager.getResourcesDir(appOutDir), 'app', 'node_modules');
      cpSync(nu, join(modules, '@nushell', PLATFORM, 'bin', basename(nu)));
    },
    electronFuses: {
      // The command line and the proxy's forwarder run on it.
      runAsNode: true,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      grantFileProtocolExtraPrivileges: false,
      resetAdHocDarwinSignature: true,
    },
    fileAssociations: [
      { ext: 'nu', name: 'Nushell script', mimeType: 'text/x-nushell', role: 'Editor' },
    ],
    protocols: [{ name: 'Tidepool link', schemes: ['tidepool'] }],
    linux: {
      // electron-builder would download the tools for the other targets, so linux.mjs makes those.
      target: 'dir',
      executableName: 'tidepool',
      extraResources: [{ from: 'packaging/linux/apparmor', to: 'apparmor' }],
    },
    mac: { target: 'dmg', category: 'public.app-category.developer-tools' },
    win: { target: 'nsis' },
    // Only an install for the whole machine can register a file type.
    nsis: { perMachine: true },
  };
}
