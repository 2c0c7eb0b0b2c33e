import { defineConfig } from 'vite';

// Benchmarks run bundled, as the product does: a loader that compiles on the fly slows closures.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  build: { ssr: 'bench/run.ts', target: 'node20', outDir: 'node_modules/.cache/bench' },
});
