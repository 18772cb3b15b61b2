import { defineConfig } from '@playwright/test';
import { hasDisplay } from './e2e/support/display';

export default defineConfig({
  testDir: 'e2e',
  workers: hasDisplay() ? 1 : 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: 'list',
});
