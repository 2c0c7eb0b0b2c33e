import { defineConfig } from 'vite';

// The library needs neither Node nor the DOM. Its types are bundled by `npm run build:library`.
export default defineConfig({
  publicDir: false,
  build: {
    outDir: 'dist/library',
    minify: false,
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
  },
});
