import { defineConfig } from 'vitest/config';

// These tests compare packlint with Mojang's generated data in ../shared, which is not part of the repository.
export default defineConfig({
  test: { include: ['test/shared/**/*.test.ts'], isolate: false, testTimeout: 300_000 },
});
