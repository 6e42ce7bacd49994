import { defineConfig } from 'vitest/config';
import { glsl } from './scripts/glsl-plugin.ts';

export default defineConfig({
  plugins: [glsl()],
  test: {
    // SwiftShader draws on every core but compiles on one, so a second file fills the gaps.
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/unit/**/*.test.js'],
          testTimeout: 60_000,
          setupFiles: 'test/unit/seed.js',
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.js'],
          globalSetup: 'test/browser/support/serve.js',
          testTimeout: 240_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 60_000 } },
        },
      },
    ],
  },
});
