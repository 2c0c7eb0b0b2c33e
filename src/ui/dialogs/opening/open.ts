import { proxy } from 'comlink';
import { phrase, plural, t } from '../../../core/language/translate';
import { describeTableProblem } from '../../../formats/table/messages';
import { timeFromFileName } from '../../../formats/text/fileNameTime';
import { emptyProject, hasOnlySimulated } from '../../../project/document';
import { blobsOf, fileKey, mergeFiles, type MergeReport } from '../../../project/opening/merge';
import { describeOpenProblem, describeOpenWarning } from '../../../project/opening/messages';
import { ofKind, stemOf, type Opened } from '../../../project/opening/opened';
import type { Project } from '../../../project/schema';
import { openAsNewProject, startNewProject } from '../../state/library';
import { causeOf, notify } from '../../state/notices';
import { addImages, edit, openFrame, useProject } from '../../state/project';
import { openDialog, showView } from '../../state/shell';
import { runTask } from '../../state/tasks';
import { queueRecordings } from '../../state/recordings';
import { demoWorker, filesWorker } from '../../state/workers';
import { Cancelled } from '../../state/workers/client';
import { DEMO_NAME } from './demoName';
import type { GivenFile } from './sources';

const BY_NAME = new Intl.Collator('en', { numeric: true });

function summaryOf(report: MergeReport, files: readonly Opened[]): string {
  const { addedIds, described, calibrated, traced, repeated } = report;
  const parts = [
    addedIds.length > 0 && plural(addedIds.length, '{count} frame added', '{count} frames added'),
    described > 0 && plural(described, '{count} table row read', '{count} table rows read'),
    calibrated > 0 && plural(calibrated, '{count} frame calibrated', '{count} frames calibrated'),
    traced > 0 && plural(traced, 'points for {count} frame', 'points for {count} frames'),
    repeated.length > 0 &&
      plural(repeated.length, '{count} image already open', '{count} images already open'),
    ofKind(files, 'tle').length > 0 && t('element set read'),
  ];
  return parts.filter(Boolean).join(', ');
}

/** A project is named after the folder or the first file that it was opened with. */
const nameFor = ([{ path }]: readonly Opened[]): string =>
  path.includes('/') ? path.split('/')[0] : stemOf(path);

const holdsSeries = (files: readonly Opened[]): boolean =>
  ofKind(files, 'soundings').some(({ rows }) => rows.some((row) => row.tabulated));

/** Points the waves at something that a series has. */
function chooseQuantity({ frames, settings: { waves } }: Project): void {
  const results = frames.flatMap((frame) => frame.tabulated ?? []);
  if (results.length === 0 || results.some((each) => each.foF2Mhz)) return;
  const heightKm = results.flatMap((each) => each.fnMhz).at(0)?.heightKm;
  if (heightKm === undefined || results.some((each) => each.hmF2Km)) waves.quantity = 'hmF2';
  else Object.assign(waves, { quantity: 'fn', heightKm });
}

/** Adds what files held to the open project, as one undo step. */
export function addOpened(files: readonly Opened[]): void {
  if (files.length === 0) return;
  const currentId = useProject.getState().current?.frame.id;
  let report = undefined as MergeReport | undefined;
  addImages(blobsOf(files));
  edit({ label: phrase('open files') }, (project) => {
    const isFresh = project.frames.length === 0 && project.name === emptyProject().name;
    report = mergeFiles(project, files, currentId);
    if (isFresh) chooseQuantity(project);
    if (isFresh && project.frames.length > 0)
      project.name = nameFor([...ofKind(files, 'image'), ...files]);
  });
  if (!report) return;

  const summary = summaryOf(report, files);
  if (summary) notify('info', `${summary[0].toUpperCase()}${summary.slice(1)}.`);
  if (report.replaced > 0) {
    notify(
      'warning',
      plural(
        report.replaced,
        'The file’s points replaced those of {count} frame. Undo brings them back.',
        'The file’s points replaced those of {count} frames. Undo brings them back.',
      ),
    );
  }
  if (report.calibrated === 0 && ofKind(files, 'calibration').length > 0) {
    notify(
      'warning',
      t('No image took the calibration. Open the images first, then the calibration alone.'),
    );
  }
  const addedIds = new Set(report.addedIds);
  const added = useProject
    .getState()
    .pass.flatMap(({ frame }) => (addedIds.has(frame.id) ? frame : []));
  if (added.length > 0) openFrame(added[0].id);
  const namesHoldTimes = added.some(
    ({ attributes, image }) =>
      attributes.timeMs === null && image && timeFromFileName(image.fileName).length > 0,
  );
  if (namesHoldTimes) openDialog('pass');
  if (holdsSeries(files) && added.length > 0 && !added.some((frame) => frame.image))
    showView('waves');
}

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
  const badRows = [...ofKind(files, 'soundings'), ...ofKind(files, 'traces')].flatMap(
    ({ path, problems }) => problems.map((problem) => describeTableProblem(path, problem)),
  );
  if (badRows.length > 0)
    notify(
      'error',
      plural(badRows.length, '{count} row could not be read.', '{count} rows could not be read.'),
      badRows,
    );
}

/** A user's own ionograms do not belong in a simulated pass. False if nothing could be added. */
async function addToOwnProject(files: readonly Opened[]): Promise<boolean> {
  const { project } = useProject.getState();
  const awaited = new Set(project.frames.map(({ awaitedFile }) => fileKey(awaitedFile ?? '')));
  const bringsOwn =
    ofKind(files, 'image').some(({ path }) => !awaited.has(fileKey(path))) ||
    ofKind(files, 'frames').some(({ frames }) => frames.some((frame) => !frame.simulated)) ||
    holdsSeries(files);
  if (bringsOwn && hasOnlySimulated(project) && !(await startNewProject())) return false;
  addOpened(files);
  return true;
}

async function readOne({ file, path }: GivenFile): Promise<Opened[]> {
  try {
    return await filesWorker.call((worker) => worker.readFile(file, path));
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return [{ kind: 'refused', problem: { code: 'unreadable', cause: causeOf(error) }, path }];
  }
}

/** Opens files of any kind. One that cannot be read is named, and the others still open. */
export async function openFiles(given: readonly GivenFile[]): Promise<void> {
  if (given.length === 0) return;
  const files = await runTask(t('Reading files'), filesWorker.stop, async (progress) => {
    const read: Opened[] = [];
    for (const [i, each] of given.toSorted((a, b) => BY_NAME.compare(a.path, b.path)).entries()) {
      progress(i, given.length);
      read.push(...(await readOne(each)));
    }
    return read;
  });
  if (!files) return;

  reportProblems(files);
  for (const { bundle } of ofKind(files, 'project')) if (!(await openAsNewProject(bundle))) return;
  const rest = files.filter(
    ({ kind }) => !['project', 'refused', 'recording', 'foreignTable', 'foreignMat'].includes(kind),
  );
  if (!(await addToOwnProject(rest))) return;
  queueRecordings(ofKind(files, 'recording'));

  const foreign = [...ofKind(files, 'foreignTable'), ...ofKind(files, 'foreignMat')];
  if (foreign.length === 0) return;
  const { askMappings } = await import('./mapping/ask');
  const mapped = await askMappings(foreign);
  reportProblems(mapped);
  await addToOwnProject(mapped);
}

export async function openDemo(): Promise<void> {
  const frames = await runTask(t('Drawing the simulated pass'), demoWorker.stop, (progress) =>
    demoWorker.call((worker) => worker.demo(proxy(progress))),
  );
  if (!frames) return;
  const files: Opened[] = [{ kind: 'frames', frames, path: '' }];
  const project = structuredClone(emptyProject(t(DEMO_NAME)));
  mergeFiles(project, files);
  await openAsNewProject({ project, images: blobsOf(files) });
}
