import { defineConfig } from 'vite';

const FOLDERS: Partial<Record<string, string>> = { accuracy: 'accuracy', peers: 'tools/peers' };

// Benchmarks, accuracy checks (`--mode accuracy`) and our side of the peer benchmark (`--mode peers`)
// run bundled, as the product does: a loader that compiles on the fly slows closures.
export default defineConfig(({ mode }) => {
  const folder = FOLDERS[mode];
  return {
    publicDir: false,
    logLevel: 'warn',
    build: {
      ssr: `${folder ?? 'bench'}/run.ts`,
      target: 'node20',
      outDir: `node_modules/.cache/${folder ? mode : 'bench'}`,
      // The peers' venv lies beside the bundle.
      emptyOutDir: mode !== 'peers',
    },
  };
});
