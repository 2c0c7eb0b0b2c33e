import { gzipSync } from 'node:zlib';
import type { Plugin, Rolldown } from 'vite';

const LIMIT_KB = 300;
/** What must wait until it is needed: Plotly, the model tables and the file parsers. */
const DEFERRED =
  /plotly\.js\/|models\/tables\/|papaparse|saxes|jpeg-turbo|zip\.js|formats\/(cdf|mat|wav|image)\/(?!messages|types)/;

type Chunk = Rolldown.OutputChunk;

/** The entry and the Russian dictionary, with all that they import at once. */
function firstChunks(chunks: Chunk[]): Set<Chunk> {
  const first = new Set(
    chunks.filter((chunk) => chunk.isEntry || chunk.facadeModuleId?.endsWith('/russian.ts')),
  );
  for (const { imports } of first) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk);
  }
  return first;
}

/** Fails the build if the first screen's JavaScript is too large, or holds what should wait. */
export const firstScreenBudget = (limitKb = LIMIT_KB): Plugin => ({
  name: 'first-screen-budget',
  writeBundle(_, bundle) {
    const first = [...firstChunks(Object.values(bundle).filter((file) => file.type === 'chunk'))];
    const kb = first.reduce((sum, { code }) => sum + gzipSync(code).length, 0) / 1000;
    const size = `The first screen needs ${kb.toFixed(0)} kB of gzipped JavaScript`;
    if (kb > limitKb) this.error(`${size}, above the limit of ${limitKb} kB.`);
    const early = first
      .flatMap(({ modules }) => Object.entries(modules))
      .filter(([id, { renderedLength }]) => renderedLength > 0 && DEFERRED.test(id));
    if (early.length > 0)
      this.error(`The first screen must not load ${early.map(([id]) => id).join(', ')}.`);
    this.info(`${size}.`);
  },
});
