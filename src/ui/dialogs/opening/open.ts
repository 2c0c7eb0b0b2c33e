import { proxy } from 'comlink';
import { plural, t } from '../../../core/language/translate';
import { describeTableProblem } from '../../../formats/table/messages';
import type { DateOrder } from '../../../formats/text/time';
import { emptyProject } from '../../../project/document';
import { blobsOf, mergeFiles } from '../../../project/opening/merge';
import { describeOpenProblem, describeOpenWarning } from '../../../project/opening/messages';
import { ofKind, openDateIn, type Opened } from '../../../project/opening/opened';
import { offerProject } from '../../state/finished';
import { causeOf, notify } from '../../state/notices';
import { awaitingUser } from '../../state/project';
import { runTask, type Progress } from '../../state/tasks';
import { queueRecordings } from '../../state/recordings';
import { demoWorker, filesWorker } from '../../state/workers';
import { Cancelled } from '../../state/workers/client';
import { addOpened } from './add';
import { askDateOrder } from './dateOrder';
import { DEMO_NAME } from './demoName';
import { redirect, withDrop, type Drop } from './destination';
import type { GivenFile } from './sources';

const BY_NAME = new Intl.Collator('en', { numeric: true });

function reportProblems(files: readonly Opened[]): void {
  const refusals = ofKind(files, 'refused').map(({ path, problem }) =>
    describeOpenProblem(path, problem),
  );
  if (refusals.length > 0)
    notify(
      'error',
      plural(
        refusals.length,
        '{count} file could not be opened.',
        '{count} files could not be opened.',
      ),
      refusals,
    );
  const warnings = ofKind(files, 'frames').flatMap(({ path, warnings = [] }) =>
    warnings.map((warning) => describeOpenWarning(path, warning)),
  );
  if (warnings.length > 0) notify('warning', t('Check what was opened.'), warnings);
  const badRows = [
    ...ofKind(files, 'soundings'),
    ...ofKind(files, 'traces'),
    ...ofKind(files, 'ephemeris'),
  ].flatMap(({ path, problems }) => problems.map((problem) => describeTableProblem(path, problem)));
  if (badRows.length > 0)
    notify(
      'error',
      plural(badRows.length, '{count} row could not be read.', '{count} rows could not be read.'),
      badRows,
    );
}

async function readOne({ file, path }: GivenFile, dateOrder?: DateOrder): Promise<Opened[]> {
  try {
    return await filesWorker.call((worker) => worker.readFile(file, path, dateOrder));
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return [{ kind: 'refused', problem: { code: 'unreadable', cause: causeOf(error) }, path }];
  }
}

async function addAll(files: readonly Opened[], drop: Drop): Promise<void> {
  reportProblems(files);
  const projects = ofKind(files, 'project');
  const exercises = projects.filter(({ bundle }) => bundle.project.exercise !== null);
  const isClass = exercises.length > 1;
  if (isClass) await (await import('../classResults/show')).showClass(exercises);
  for (const { bundle } of projects) {
    if (isClass && bundle.project.exercise !== null) continue;
    const key = await offerProject(bundle, drop.isAwaited());
    if (key === null) return;
    redirect(drop, key);
  }
  const rest = files.filter(
    ({ kind }) =>
      !['project', 'refused', 'recording', 'foreignTable', 'foreignMat', 'indices'].includes(kind),
  );
  if (!(await addOpened(rest, drop))) return;
  for (const { table } of ofKind(files, 'indices'))
    (await import('./indices')).takeIndices(drop.key, table);
  queueRecordings(ofKind(files, 'recording'));

  const foreign = [...ofKind(files, 'foreignTable'), ...ofKind(files, 'foreignMat')];
  if (foreign.length === 0) return;
  const { askMappings } = await import('./mapping/ask');
  const mapped = await askMappings(foreign);
  reportProblems(mapped);
  await addOpened(mapped, drop);
}

/** Asks once for the order of day and month, if a table leaves it open, and reads those tables again. */
async function withDates(
  given: readonly GivenFile[],
  read: readonly Opened[][],
): Promise<Opened[]> {
  const date = read.flat().map(openDateIn).find(Boolean);
  const order = date === undefined ? undefined : await askDateOrder(date);
  const again = read.map(async (files, i) =>
    order && files.some(openDateIn) ? readOne(given[i], order) : files,
  );
  return (await Promise.all(again)).flat();
}

let adding: Promise<unknown> = Promise.resolve();

/**
 * Opens files of any kind into the project that is open now, however long they take to list and
 * read. One that cannot be read is named, and the others still open.
 */
export const openFiles = (listing: Promise<readonly GivenFile[]>): Promise<void> =>
  withDrop(async (drop) => {
    const given = (await listing).toSorted((a, b) => BY_NAME.compare(a.path, b.path));
    if (given.length === 0) return;
    const read = async (progress: Progress): Promise<Opened[][]> => {
      const files: Opened[][] = [];
      for (const [i, each] of given.entries()) {
        progress(i, given.length);
        files.push(await readOne(each));
      }
      return files;
    };
    const files = await runTask(t('Reading files'), filesWorker.stop, read, { owner: drop.key });
    if (!files) return;
    // An earlier drop may still be starting the project that this one belongs to.
    const add = (): Promise<void> => withDates(given, files).then((dated) => addAll(dated, drop));
    await (adding = adding.then(add, add));
  });

export async function openDemo(): Promise<void> {
  const isAwaited = awaitingUser();
  const frames = await runTask(t('Drawing the simulated pass'), demoWorker.stop, (progress) =>
    demoWorker.call((worker) => worker.demo(proxy(progress))),
  );
  if (!frames) return;
  const files: Opened[] = [{ kind: 'frames', frames, path: '' }];
  const project = structuredClone(emptyProject(t(DEMO_NAME)));
  mergeFiles(project, files);
  await offerProject({ project, images: blobsOf(files) }, isAwaited());
}
