import { defineConfig } from 'vite';
import { glsl } from './scripts/glsl-plugin.ts';

export default defineConfig({
  base: './',
  plugins: [glsl()],
  assetsInclude: ['**/*.glb'],
  build: {
    target: 'es2022',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 900,
    license: { fileName: 'third-party-licences.md' },
  },
});
