import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,scripts}/**/*.test.{ts,tsx,mjs}'],
    setupFiles: ['testing/isolate.ts'],
    // Most tests wait on other processes, so the default of one worker fewer than the cores wastes time.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
});
