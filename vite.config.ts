import { fileURLToPath } from 'node:url';
import { defineConfig, normalizePath } from 'vite';
import { catalogues } from './scripts/catalogue-plugin.ts';
import { firstChunks } from './scripts/chunks.ts';
import { fbxLoader } from './scripts/fbx-plugin.ts';
import { glsl } from './scripts/glsl-plugin.ts';
import { offlinePage } from './scripts/offline-page-plugin.ts';
import { starter } from './scripts/starter-plugin.ts';

const pathOf = (file: string): string => normalizePath(fileURLToPath(new URL(file, import.meta.url)));

export default defineConfig({
  base: './',
  plugins: [glsl(), catalogues(), fbxLoader(), starter(), offlinePage()],
  resolve: { alias: { 'lustro/babylon': pathOf('materials/babylon.ts') } },
  assetsInclude: ['**/*.glb'],
  build: {
    // The oldest browsers that the README names.
    target: ['chrome111', 'edge111', 'firefox121', 'safari16.4'],
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 900,
    license: { fileName: 'third-party-licences.md' },
    rollupOptions: { output: { codeSplitting: { groups: firstChunks(pathOf('src/app/start.ts')) } } },
  },
});
