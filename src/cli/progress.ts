import { clearStatus, showStatus, warn } from './output';

/** A run shorter than this shows nothing. A log then gets a line far less often than a terminal. */
const QUIET_MS = 1000;
const EVERY_MS = { terminal: 200, log: 5000 };

function progressText(what: string, done: number, total: number, elapsedMs: number): string {
  const leftS = Math.ceil(((total - done) * elapsedMs) / done / 1000);
  const left = leftS < 120 ? `${leftS} s` : `${Math.round(leftS / 60)} min`;
  return `${done} of ${total} ${what} (${Math.floor((100 * done) / total)}%), about ${left} left`;
}

/** Passes results on, and tells stderr how far a long run has come. */
export async function* withProgress<T>(
  results: AsyncIterable<T>,
  total: number,
  what: string,
  now = () => performance.now(),
): AsyncGenerator<T> {
  const [show, everyMs] = process.stderr.isTTY
    ? [showStatus, EVERY_MS.terminal]
    : [warn, EVERY_MS.log];
  const startMs = now();
  let dueMs = QUIET_MS;
  let done = 0;
  for await (const result of results) {
    yield result;
    const elapsedMs = now() - startMs;
    if (++done === total || elapsedMs < dueMs) continue;
    show(progressText(what, done, total, elapsedMs));
    dueMs = elapsedMs + everyMs;
  }
  clearStatus();
}
