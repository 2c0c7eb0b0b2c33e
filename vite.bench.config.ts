import { defineConfig } from 'vite';

// Benchmarks and accuracy checks (`--mode accuracy`) run bundled, as the product does: a loader
// that compiles on the fly slows closures.
export default defineConfig(({ mode }) => {
  const folder = mode === 'accuracy' ? 'accuracy' : 'bench';
  return {
    publicDir: false,
    logLevel: 'warn',
    build: { ssr: `${folder}/run.ts`, target: 'node20', outDir: `node_modules/.cache/${folder}` },
  };
});
