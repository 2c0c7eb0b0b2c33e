import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { firstScreenBudget } from './tools/build/firstScreen.ts';
import { collectPackages, licenceNotices } from './tools/build/licences.ts';
import { contentSecurityPolicy, offlineApp } from './tools/build/offline.ts';
import { withoutMapStyles } from './tools/build/plotly.ts';

const DIST = process.env.IONOWAVE_DIST ?? 'dist';

const app = (): ViteUserConfig => ({
  base: './',
  plugins: [
    react(),
    withoutMapStyles(),
    contentSecurityPolicy(),
    offlineApp(),
    firstScreenBudget(),
    licenceNotices(),
  ],
  // Plotly's sources are written for bundlers that define Node's `global`.
  define: { global: 'globalThis' },
  worker: { format: 'es', plugins: () => [collectPackages()] },
  build: { outDir: `${DIST}/app`, emptyOutDir: true, chunkSizeWarningLimit: 1500 },
  test: {
    include: ['{src,test,tools,workers}/**/*.test.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    reporters: ['default', ['json', { outputFile: 'node_modules/.cache/reports/unit.json' }]],
  },
});

/** Bundled whole, so the installed package has no dependencies. */
const cli: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: `${DIST}/cli`,
    emptyOutDir: true,
    rolldownOptions: {
      input: { ionowave: 'src/cli/main.ts', worker: 'src/cli/worker.ts' },
      // One folder, so that a path from `import.meta.url` holds in whichever chunk its module lands.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

/** Needs neither Node nor the DOM. Its types are bundled by `npm run build:library`. */
const library: ViteUserConfig = {
  publicDir: false,
  build: {
    outDir: 'dist/library',
    minify: false,
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
  },
};

/** Measurements run bundled, as the product does: a loader that compiles on the fly slows closures. */
const measurement = (tool: string): ViteUserConfig => ({
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: `tools/${tool}/run.ts`,
    target: 'node20',
    outDir: `node_modules/.cache/${tool}`,
    // The peers' venv lies beside the bundle.
    emptyOutDir: tool !== 'peers',
  },
});

export default defineConfig(({ mode }) => {
  if (mode === 'cli') return cli;
  if (mode === 'library') return library;
  return ['accuracy', 'bench', 'peers'].includes(mode) ? measurement(mode) : app();
});
