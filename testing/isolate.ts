import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { removeTree } from '../src/main/store/scratch';
import { isolatedEnvironment } from './environment';

// Each test file gets a temp folder of its own, which `tempFolder` and Tidepool's data live in.
const root = realpathSync(mkdtempSync(join(tmpdir(), 'tidepool-test-')));
Object.assign(process.env, isolatedEnvironment(join(root, 'tidepool')), { TMPDIR: root });
afterAll(() => removeTree(root));
