import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// `npm test` asks each package for a report, and adds them up.
const report = process.env.REHEARSE_TEST_REPORT;

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('./seed-property-tests.js', import.meta.url))],
    // A time-out here only catches a hang. Speed is judged by the benchmarks, on a quiet machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    ...(report && { reporters: ['dot', ['json', { outputFile: report }]] }),
  },
});
