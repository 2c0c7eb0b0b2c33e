import { defineConfig } from 'vite';

// The command line is bundled whole, so the installed package has no dependencies.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: `${process.env.IONOWAVE_DIST ?? 'dist'}/cli`,
    emptyOutDir: true,
    rolldownOptions: {
      input: { ionowave: 'src/cli/main.ts', worker: 'src/cli/worker.ts' },
      // One folder, so that a path from `import.meta.url` holds in whichever chunk its module lands.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
