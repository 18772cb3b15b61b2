import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,scripts}/**/*.test.{ts,tsx,mjs}'],
    setupFiles: ['testing/isolate.ts'],
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
});
