import { mkdir, readFile, realpath } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { EchoPoint } from '../../core/physics/trace';
import { TRACE_COLUMNS } from '../../formats/table/traces';
import { csvLines } from '../../formats/table/write';
import { usageError } from '../command';
import { checkFile, isStream, keepOld, writeWhole } from '../files';
import { atPath } from '../input';
import { warn } from '../output';

const HEADER = csvLines([
  [...Object.values(TRACE_COLUMNS).map(({ name }) => name), 'source', 'verdict', 'flags'],
]);

/** Writing the table so far takes at most this share of a run. */
const SHARE_FOR_WRITING = 0.05;

export interface ScaledFrame {
  id: string;
  status: string;
  points: readonly EchoPoint[];
}

function linesOf({ id, status, points }: ScaledFrame): string {
  const rows = points.map(({ mode, frequencyMhz, depthKm, flags }) => [
    ...[id, mode, frequencyMhz, depthKm],
    ...['automatic', status, flags?.join(' ')],
  ]);
  return rows.length > 0 ? csvLines(rows) : '';
}

/**
 * The traces table of a run. It grows a whole frame at a time, unless another table stands at its
 * path, which then stays until the run ends.
 */
export class TracesFile {
  #soFar = HEADER;
  #dueMs = 0;

  private constructor(
    private readonly path: string,
    /** What the file holds. Null for a device or a pipe. */
    private held: string | null,
  ) {}

  /** Checks the path, so that a bad one shows before any work. */
  static async open(path: string, inputs: readonly string[]): Promise<TracesFile> {
    if (path === '') throw usageError('--out needs a file.');
    await checkFile(path);
    if (await isStream(path)) return new TracesFile(path, null);
    const existing = await realpath(path).catch(() => null);
    for (const input of existing === null ? [] : new Set(inputs)) {
      if (existing === (await realpath(input).catch(() => null)))
        throw usageError(`--out would overwrite the input ${input}. Choose another file.`);
    }
    return new TracesFile(path, await readFile(path, 'utf8').catch(() => ''));
  }

  get journalPath(): string | null {
    return this.held === null ? null : `${this.path}.unfinished`;
  }

  async #write(text: string): Promise<void> {
    await atPath(dirname(this.path), () => mkdir(dirname(this.path), { recursive: true }));
    await writeWhole(this.path, text);
  }

  async add(frame: ScaledFrame): Promise<void> {
    const lines = linesOf(frame);
    this.#soFar += lines;
    const startMs = performance.now();
    if (lines === '' || this.held === null || startMs < this.#dueMs) return;
    if (!this.#soFar.startsWith(this.held)) return;
    await this.#write((this.held = this.#soFar));
    this.#dueMs = startMs + (performance.now() - startMs) / SHARE_FOR_WRITING;
  }

  async finish(frames: readonly ScaledFrame[]): Promise<void> {
    const text = HEADER + frames.map(linesOf).join('');
    const held = this.held === null ? '' : await readFile(this.path, 'utf8').catch(() => '');
    if (held !== text && !this.#soFar.startsWith(held)) await keepOld(this.path);
    await this.#write(text);
    warn(`Wrote ${this.path}`);
  }
}
