import { defineConfig } from 'vitest/config';
import { BaseSequencer, parseCLI, type TestSpecification } from 'vitest/node';
import { catalogues } from './scripts/catalogue-plugin.ts';
import { fbxLoader } from './scripts/fbx-plugin.ts';
import { glsl } from './scripts/glsl-plugin.ts';

/** The sweep and the rankings are short files and the longest runs. Started last, they would finish alone. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (/(sweep|ranking)\.test\.js$/.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

// `--mode full` runs what is left out otherwise. A file that is asked for by name runs wherever it is.
const { filter, options } = parseCLI(['vitest', ...process.argv.slice(2)]);
const runsCore = filter.length > 0 || options.mode !== 'full';
const runsRest = filter.length > 0 || options.mode === 'full';

export default defineConfig({
  plugins: [glsl(), catalogues(), fbxLoader()],
  test: {
    // SwiftShader draws on every core but compiles on one, so a second file fills the gaps.
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: runsCore ? ['test/unit/*.test.js'] : [],
          testTimeout: 60_000,
          setupFiles: 'test/unit/seed.js',
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: [
            ...(runsCore ? ['test/browser/*.test.js'] : []),
            ...(runsRest ? ['test/browser/full/*.test.js'] : []),
          ],
          globalSetup: 'test/browser/support/serve.js',
          testTimeout: 240_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 60_000 } },
        },
      },
    ],
  },
});
