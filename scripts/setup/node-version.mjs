// @ts-check
import { fail } from './report.mjs';

// This runs on import, so that it comes before any module that an older Node would trip over.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  fail(
    `Tidepool needs Node.js 20.19, or 22.12 or later, and this is ${process.versions.node}.\n` +
      'Install a current release from https://nodejs.org and try again.',
  );
}
