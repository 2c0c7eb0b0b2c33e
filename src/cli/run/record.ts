// How far a roll has come, kept beside its results.
import { createHash } from 'node:crypto';
import { mkdir, readFile, realpath, stat, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import * as z from 'zod/mini';
import { usageError } from '../command';
import { writeWhole } from '../files';
import { atPath } from '../input';

export const RECORD_NAME = 'ionowave-run.json';

const schema = z.object({
  roll: z.string(),
  /** Of the files' names and sizes, which stay when a roll is moved. */
  files: z.string(),
  /** Each is a digest of all that its step took. */
  imported: z.optional(z.string()),
  finished: z.optional(z.string()),
});

type Progress = z.infer<typeof schema>;

export const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url');

export async function stampsOf(paths: readonly string[]) {
  const stamps = [];
  for (const path of paths) {
    const { size, mtimeMs } = await atPath(path, () => stat(path));
    stamps.push({ name: basename(path), size, mtimeMs });
  }
  return stamps;
}

function parsed(text: string): Progress | undefined {
  try {
    return schema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

/** Takes a folder for a roll, unless it is another's, as when several jobs are given one --out. */
export async function openRecord(
  out: string,
  folder: string,
  stamps: Awaited<ReturnType<typeof stampsOf>>,
) {
  const path = join(out, RECORD_NAME);
  const own = {
    roll: await realpath(folder),
    files: digestOf(stamps.map(({ name, size }) => [name, size])),
  };
  await atPath(out, () => mkdir(out, { recursive: true }));
  await writeFile(path, JSON.stringify(own), { flag: 'wx' }).catch(() => undefined);
  const found = parsed(await atPath(path, () => readFile(path, 'utf8')));
  if (found && found.roll !== own.roll && found.files !== own.files)
    throw usageError(`${out} holds the results of ${found.roll}. Give each roll its own --out.`);
  const progress: Progress = { ...found, ...own };
  return {
    progress,
    note: (steps: Pick<Progress, 'imported' | 'finished'>) =>
      writeWhole(path, `${JSON.stringify(Object.assign(progress, steps), null, 2)}\n`),
  };
}
