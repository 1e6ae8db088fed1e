import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/**/*.test.ts'], exclude: ['test/shared/**'], isolate: false, testTimeout: 60_000 },
});
