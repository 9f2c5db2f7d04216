import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('./seed-property-tests.js', import.meta.url))],
    // A time-out here only catches a hang. Speed is judged by the benchmarks, on a quiet machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
