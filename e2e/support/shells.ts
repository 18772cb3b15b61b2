import { expect } from '@playwright/test';
import { tidepool } from '../../testing/cli';
import { isolatedEnvironment } from '../../testing/environment';
import { DOWNLOADS_HOME, provideShell } from '../../testing/shells';

/** Playwright cannot follow the installer's lazy imports, so the built CLI does any downloading. */
export async function provideVersion(version: string, home: string): Promise<void> {
  const { exitCode, stderr } = await tidepool(['nu', 'install', version], {
    env: isolatedEnvironment(DOWNLOADS_HOME),
  });
  expect(exitCode, stderr).toBe(0);
  await provideShell(version, home);
}
