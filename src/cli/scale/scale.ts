import { dirname, isAbsolute, join } from 'node:path';
import { SOUNDER_IDS, type SounderId } from '../../core/scaling/sounders';
import {
  isPlaced,
  readOpenSoundings,
  soundingOf,
  type OpenRow,
} from '../../formats/table/soundings';
import { inputError, oneOf, parseOptions, required, type Command } from '../command';
import { readRows } from '../input';
import { Journal } from '../journal';
import { outliveClosedPipe, printSoundingsJson, printTable, warn } from '../output';
import { threadsOption } from '../pool';
import { calibrationAt, type FrameJob, type FrameResult } from './frame';
import { TracesFile } from './table';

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

const filesOf = (job: FrameJob) => [job.imagePath, job.calibrationPath];

interface Scaling {
  journal: Journal;
  threads?: number;
  onFirstTry: (id: string, result: FrameResult) => Promise<void>;
}

/**
 * Every frame is first read alone, so no result depends on the order of the work. A doubtful one
 * is then tried again from a good neighbour's profile.
 */
async function scaleAll(
  ids: string[],
  jobs: FrameJob[],
  { journal, threads, onFirstTry }: Scaling,
): Promise<FrameResult[]> {
  const results: FrameResult[] = [];
  for await (const { result, isKept } of journal.run('scale', jobs, filesOf, threads)) {
    const done = results.push(result);
    await onFirstTry(ids[done - 1], result);
    const status = `${result.status}${isKept ? ', kept from the last run' : ''}.`;
    warn([`[${done}/${jobs.length}] ${ids[done - 1]}:`, status, ...result.reasons].join(' '));
  }
  const guesses = results.map(({ guess }) => guess);
  const timeOf = (i: number): number => jobs[i].sounding?.place.timeMs ?? NaN;
  const retries = jobs.flatMap((job, i) => {
    const near = [i - 1, i + 1, i - 2, i + 2].find(
      (k) => guesses[k] && Math.abs(timeOf(k) - timeOf(i)) < NEIGHBOUR_MS,
    );
    if (results[i].status !== 'doubtful' || near === undefined) return [];
    return { i, near, job: { ...job, guess: guesses[near] ?? undefined } };
  });
  let retried = 0;
  const again = retries.map(({ job }) => job);
  for await (const { result } of journal.run('scale', again, filesOf, threads)) {
    const { i, near } = retries[retried++];
    if (result.status !== 'good') continue;
    results[i] = result;
    warn(`${ids[i]}: good at a second try, from the profile of ${ids[near]}.`);
  }
  return results;
}

interface AskedScaling {
  soundingsPath: string;
  out: string;
  calibrationPath?: string;
  sounder?: SounderId;
  includeDoubtful?: boolean;
  threads?: number;
}

/** The caller finishes the table, and removes the journal once nothing more can be lost. */
export async function scaleRows(rows: readonly OpenRow[], asked: AskedScaling) {
  const { soundingsPath, out, sounder, threads } = asked;
  const beside = (path?: string): string | undefined =>
    path === undefined || isAbsolute(path) ? path : join(dirname(soundingsPath), path);
  const jobs = rows.map((row) => ({
    imagePath: beside(row.file),
    calibrationPath: asked.calibrationPath ?? beside(row.calibration),
    sounder: sounder ?? row.sounder,
    sounding: isPlaced(row) ? soundingOf(row) : null,
  }));
  const inputs = jobs.flatMap((job) => [job.imagePath ?? [], job.calibrationPath ?? []].flat());
  const table = await TracesFile.open(out, [soundingsPath, ...inputs]);
  const journal = await Journal.open(table.journalPath);
  outliveClosedPipe();

  const ids = rows.map(({ id }) => id);
  const written = (id: string, { status, reasons, points }: FrameResult) => ({
    id,
    status,
    points: status === 'good' || asked.includeDoubtful ? points : [],
    reasons,
  });
  const onFirstTry: Scaling['onFirstTry'] = (id, result) => table.add(written(id, result));
  const results = await scaleAll(ids, jobs, { journal, threads, onFirstTry });
  const frames = results.map((result, i) => written(ids[i], result));
  return { results, frames, table, journal };
}

export const countText = (frames: readonly { status: string }[]): string =>
  STATUSES.map((each) => `${frames.filter(({ status }) => status === each).length} ${each}`).join(
    ', ',
  );

async function run(args: string[]): Promise<void> {
  const { values } = parseOptions({ args, options: OPTIONS });
  const soundingsPath = required('soundings', values.soundings);
  const out = required('out', values.out);
  const sounder =
    values.sounder === undefined ? undefined : oneOf('sounder', values.sounder, SOUNDER_IDS);
  const threads = threadsOption(values.threads);
  const rows = await readRows(soundingsPath, (bytes) => readOpenSoundings(bytes));
  if (rows.every(({ file }) => file === undefined)) {
    throw inputError(`${soundingsPath}, line 1: No row names an image in a “file” column.`);
  }
  if (values.calibration !== undefined) await calibrationAt(values.calibration);

  const { frames, table, journal } = await scaleRows(rows, {
    ...{ soundingsPath, out, sounder, threads },
    ...{ calibrationPath: values.calibration, includeDoubtful: values['include-doubtful'] },
  });
  if (frames.every(({ status }) => status === 'failed')) {
    await journal.remove();
    const [{ line }] = rows;
    throw inputError(
      `${soundingsPath}, line ${line}: ${frames[0].reasons[0]}\nNothing was scaled.`,
    );
  }
  await table.finish(frames);
  await journal.remove();
  warn(countText(frames));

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
