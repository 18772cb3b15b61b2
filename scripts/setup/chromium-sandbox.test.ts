import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { programsFolder } from '../../testing/bare-checkout';
import { tempFolder } from '../../testing/files';
import { checkChromiumSandbox } from './chromium-sandbox.mjs';

const runtime = tempFolder({ electron: '', 'chrome-sandbox': '' });

function check(uid: number, unshare: string) {
  vi.stubEnv('PATH', programsFolder({ unshare }));
  vi.spyOn(process, 'getuid').mockReturnValue(uid);
  return () => checkChromiumSandbox(join(runtime, 'electron'));
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('a user who is denied namespaces is given the command that mends it', () => {
  expect(check(1000, 'exit 1')).toThrow(`sudo chmod 4755 '${join(runtime, 'chrome-sandbox')}'`);
});

test('root, and a user who has namespaces, are not held up', () => {
  expect(check(0, 'exit 1')).not.toThrow();
  expect(check(1000, 'exit 0')).not.toThrow();
});
