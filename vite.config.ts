import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { firstScreenBudget } from './scripts/build/firstScreen.ts';
import { collectPackages, licenceNotices } from './scripts/build/licences.ts';
import { contentSecurityPolicy, offlineApp } from './scripts/build/offline.ts';
import { withoutMapStyles } from './scripts/build/plotly.ts';

export default defineConfig({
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
  build: {
    outDir: `${process.env.IONOWAVE_DIST ?? 'dist'}/app`,
    emptyOutDir: true,
    chunkSizeWarningLimit: 1500,
  },
  test: {
    include: ['{src,scripts,test,workers}/**/*.test.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
  },
});
