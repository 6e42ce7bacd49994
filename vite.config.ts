import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { catalogues } from './scripts/catalogue-plugin.ts';
import { fbxLoader } from './scripts/fbx-plugin.ts';
import { glsl } from './scripts/glsl-plugin.ts';
import { offlinePage } from './scripts/offline-page-plugin.ts';
import { starter } from './scripts/starter-plugin.ts';

export default defineConfig({
  base: './',
  plugins: [glsl(), catalogues(), fbxLoader(), starter(), offlinePage()],
  resolve: { alias: { 'lustro/babylon': fileURLToPath(new URL('materials/babylon.ts', import.meta.url)) } },
  assetsInclude: ['**/*.glb'],
  build: {
    // The oldest browsers that the README names.
    target: ['chrome111', 'edge111', 'firefox121', 'safari16.4'],
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 900,
    license: { fileName: 'third-party-licences.md' },
  },
});
