import { createHash } from 'node:crypto';
import { appendFile, mkdir, readFile, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { VERSION } from '../core/version';
import { atPath } from './input';
import { runAll, type SharedTask } from './pool';
import type { JobOf, ResultOf } from './tasks';

/** Equal keys mean equal results: the same release, the same job, and files that are unchanged. */
async function keyOf(job: unknown, paths: readonly (string | undefined)[]): Promise<string> {
  const stamps = [];
  for (const path of paths) {
    const stats = path === undefined ? null : await stat(path).catch(() => null);
    stamps.push([stats?.size, stats?.mtimeMs]);
  }
  return createHash('sha256')
    .update(JSON.stringify([VERSION, job, stamps]))
    .digest('base64url');
}

/** The last line of a killed run may be cut. */
function entriesOf(text: string): [string, unknown][] {
  return text.split('\n').flatMap((line) => {
    try {
      const entry: unknown = JSON.parse(line);
      return Array.isArray(entry) && entry.length === 2 ? [entry as [string, unknown]] : [];
    } catch {
      return [];
    }
  });
}

/** The finished jobs of a long run, a line each, so that the same command goes on after a kill. */
export class Journal {
  private constructor(
    private readonly path: string | null,
    private readonly finished: Map<string, unknown>,
  ) {}

  /** With no path, nothing is kept. */
  static async open(path: string | null): Promise<Journal> {
    const text = path === null ? '' : await readFile(path, 'utf8').catch(() => '');
    return new Journal(path, new Map(entriesOf(text)));
  }

  /** As `runAll`, but a job that an earlier run finished is not done again. */
  async *run<Name extends SharedTask>(
    task: Name,
    jobs: readonly JobOf<Name>[],
    filesOf: (job: JobOf<Name>) => (string | undefined)[],
    threads?: number,
  ): AsyncGenerator<{ result: ResultOf<Name>; isKept: boolean }> {
    const keys: string[] = [];
    for (const job of jobs) keys.push(await keyOf([task, job], filesOf(job)));
    const left = jobs.filter((_, i) => !this.finished.has(keys[i]));
    const fresh = runAll(task, left, (job) => job, threads);
    try {
      for (const key of keys) {
        const isKept = this.finished.has(key);
        const result: unknown = isKept ? this.finished.get(key) : (await fresh.next()).value;
        if (!isKept) await this.#add(key, result);
        yield { result: result as ResultOf<Name>, isKept };
      }
    } finally {
      await fresh.return(undefined);
    }
  }

  async #add(key: string, result: unknown): Promise<void> {
    const { path } = this;
    if (path === null) return;
    await atPath(path, async () => {
      await mkdir(dirname(path), { recursive: true });
      await appendFile(path, `\n${JSON.stringify([key, result])}`);
    });
  }

  /** Once the run's own output is whole. */
  async remove(): Promise<void> {
    if (this.path !== null) await rm(this.path, { force: true });
  }
}
