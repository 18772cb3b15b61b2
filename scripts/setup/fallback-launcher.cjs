// @ts-check
// Stands in for Electron's default app, which the fallback runtime lacks: it starts the package
// named by the first argument that is no flag.
const { resolve } = require('node:path');
const { app } = require('electron');

const folder = resolve(process.argv.slice(1).find((word) => !word.startsWith('-')) ?? '.');
/** @type {{ name: string, productName?: string, version: string, main: string }} */
const manifest = require(resolve(folder, 'package.json'));

// The default app uses these two setters too; Electron leaves them out of its typings.
const launcher =
  /** @type {typeof app & Record<'setAppPath' | 'setVersion', (to: string) => void>} */ (app);
Object.defineProperty(process, 'defaultApp', { value: true, enumerable: true });
launcher.setName(manifest.productName ?? manifest.name);
launcher.setVersion(manifest.version);
launcher.setAppPath(folder);
require(resolve(folder, manifest.main));
