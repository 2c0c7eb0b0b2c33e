import { dirname, isAbsolute, join } from 'node:path';
import { SOUNDER_IDS } from '../../core/scaling/sounders';
import { readSoundings, soundingOf } from '../../formats/table/soundings';
import { inputError, oneOf, parseOptions, required, type Command } from '../command';
import { readRows } from '../input';
import { printSoundingsJson, printTable, warn } from '../output';
import { runAll, threadsOption } from '../pool';
import { calibrationAt, type FrameJob, type FrameResult } from './frame';
import { tracesWriter } from './table';

const OPTIONS = {
  soundings: { type: 'string' },
  calibration: { type: 'string' },
  sounder: { type: 'string' },
  'include-doubtful': { type: 'boolean' },
  out: { type: 'string' },
  threads: { type: 'string' },
  json: { type: 'boolean' },
} as const;

const STATUSES = ['good', 'doubtful', 'no_echo', 'failed'] as const;

/** Frames further apart than this are not of one pass. */
const NEIGHBOUR_MS = 120_000;

/**
 * Every frame is first read alone, so no result depends on the order of the work. A doubtful one
 * is then tried again from a good neighbour's profile.
 */
async function scaleAll(ids: string[], jobs: FrameJob[], threads?: number): Promise<FrameResult[]> {
  const results: FrameResult[] = [];
  for await (const result of runAll('scale', jobs, (job) => job, threads)) {
    const done = results.push(result);
    warn(
      [`[${done}/${jobs.length}] ${ids[done - 1]}: ${result.status}.`, ...result.reasons].join(' '),
    );
  }
  const guesses = results.map(({ guess }) => guess);
  const retries = jobs.flatMap((job, i) => {
    const gapMs = (k: number): number =>
      Math.abs(jobs[k].sounding.place.timeMs - job.sounding.place.timeMs);
    const near = [i - 1, i + 1, i - 2, i + 2].find((k) => guesses[k] && gapMs(k) < NEIGHBOUR_MS);
    if (results[i].status !== 'doubtful' || near === undefined) return [];
    return { i, near, job: { ...job, guess: guesses[near] ?? undefined } };
  });
  let retried = 0;
  for await (const again of runAll('scale', retries, ({ job }) => job, threads)) {
    const { i, near } = retries[retried++];
    if (again.status !== 'good') continue;
    results[i] = again;
    warn(`${ids[i]}: good at a second try, from the profile of ${ids[near]}.`);
  }
  return results;
}

async function run(args: string[]): Promise<void> {
  const { values } = parseOptions({ args, options: OPTIONS });
  const soundingsPath = required('soundings', values.soundings);
  const out = required('out', values.out);
  const sounder =
    values.sounder === undefined ? undefined : oneOf('sounder', values.sounder, SOUNDER_IDS);
  const threads = threadsOption(values.threads);
  const rows = await readRows(soundingsPath, readSoundings);
  if (rows.every(({ file }) => file === undefined)) {
    throw inputError(`${soundingsPath}, line 1: No row names an image in a “file” column.`);
  }
  if (values.calibration !== undefined) await calibrationAt(values.calibration);

  const beside = (path?: string): string | undefined =>
    path === undefined || isAbsolute(path) ? path : join(dirname(soundingsPath), path);
  const jobs = rows.map((row) => ({
    imagePath: beside(row.file),
    calibrationPath: values.calibration ?? beside(row.calibration),
    sounder,
    sounding: soundingOf(row),
  }));
  const inputs = jobs.flatMap((job) => [job.imagePath ?? [], job.calibrationPath ?? []].flat());
  const write = await tracesWriter(out, [soundingsPath, ...inputs]);

  const ids = rows.map(({ id }) => id);
  const frames = (await scaleAll(ids, jobs, threads)).map(({ status, reasons, points }, i) => ({
    id: ids[i],
    status,
    points: status === 'good' || values['include-doubtful'] ? points : [],
    reasons,
  }));
  const counts = STATUSES.map((s) => frames.filter(({ status }) => status === s).length);
  if (counts[STATUSES.indexOf('failed')] === frames.length) {
    const [{ line }] = rows;
    throw inputError(
      `${soundingsPath}, line ${line}: ${frames[0].reasons[0]}\nNothing was scaled.`,
    );
  }
  await write(frames);
  warn(STATUSES.map((status, i) => `${counts[i]} ${status}`).join(', '));

  if (values.json) {
    return printSoundingsJson(frames, (frame) => ({ ...frame, points: frame.points.length }));
  }
  await printTable(
    ['id', 'status', 'points', 'reasons'],
    frames.map(({ id, status, points, reasons }) => [
      id,
      status,
      String(points.length),
      reasons.join(' '),
    ]),
  );
}

export const scale: Command = {
  usage: `--soundings S [--calibration C] [--include-doubtful] --out TRACES [--sounder ${SOUNDER_IDS.join('|')}] [--json] [--threads N]`,
  summary: 'Find the O and X traces in each sounding’s image, and write those of the good frames.',
  run,
};
