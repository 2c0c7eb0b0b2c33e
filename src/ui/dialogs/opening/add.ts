import { phrase, plural, t } from '../../../core/language/translate';
import { timeFromFileName } from '../../../formats/text/fileNameTime';
import { hasMarkers } from '../../../project/derived/geometry';
import { emptyProject } from '../../../project/document';
import { blobsOf, mergeFiles } from '../../../project/opening/merge';
import type { MergeReport } from '../../../project/opening/merger';
import { describeOpenProblem } from '../../../project/opening/messages';
import { ofKind, stemOf, type Opened } from '../../../project/opening/opened';
import { adopt, GROUP_LABELS } from '../../../project/recorded';
import type { Project } from '../../../project/schema';
import { notifyOf } from '../../state/finished';
import { editHeld, heldProject } from '../../state/held';
import { awaitingUser, editSettings, openFrame, useProject } from '../../state/project';
import { openDialog, showView } from '../../state/shell';
import { chooseProject, holdsSeries, type Drop } from './destination';
import { startFilm } from './film/start';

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
    ofKind(files, 'ephemeris').length > 0 && t('ephemeris read'),
  ];
  return parts.filter(Boolean).join(', ');
}

/** A project is named after the folder or the first file that it was opened with. */
const nameFor = ([{ path }]: readonly Opened[]): string =>
  path.includes('/') ? path.split('/')[0] : stemOf(path);

/** Points the waves at something that a series has. */
function chooseQuantity({ frames, settings: { waves } }: Project): void {
  const results = frames.flatMap((frame) => frame.tabulated ?? []);
  if (results.length === 0 || results.some((each) => each.foF2Mhz)) return;
  // Ready profiles end at different heights, so the lowest that most of them reach is taken.
  const counts = new Map<number, number>();
  for (const { fnMhz } of results)
    for (const at of fnMhz) counts.set(at.heightKm, (counts.get(at.heightKm) ?? 0) + 1);
  const heightKm = [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]).at(0)?.[0];
  if (heightKm === undefined || results.some((each) => each.hmF2Km)) waves.quantity = 'hmF2';
  else Object.assign(waves, { quantity: 'fn', heightKm });
}

function reportMerge(key: string, report: MergeReport, files: readonly Opened[]): void {
  const summary = summaryOf(report, files);
  if (summary) notifyOf(key, 'info', `${summary[0].toUpperCase()}${summary.slice(1)}.`);
  const unread = ofKind(files, 'soundings').flatMap(({ path, badProfiles = [] }) =>
    badProfiles.map((cause) => describeOpenProblem(path, { code: 'bad_profiles', cause })),
  );
  if (unread.length > 0) notifyOf(key, 'error', t('Some profiles could not be read.'), unread);
  if (report.replaced > 0) {
    notifyOf(
      key,
      'warning',
      plural(
        report.replaced,
        'The file’s points replaced those of {count} frame. Undo brings them back.',
        'The file’s points replaced those of {count} frames. Undo brings them back.',
      ),
    );
  }
  const { differences } = report;
  if (differences.length > 0) {
    const run = (): void =>
      editSettings(phrase('take the file’s settings'), (settings) => adopt(settings, differences));
    const lines = differences.map(({ group, name, theirs, ours }) =>
      t('{group}, {name}: {theirs} in the file, {ours} here.', {
        group: t(GROUP_LABELS[group]),
        name,
        theirs: String(theirs),
        ours: String(ours),
      }),
    );
    notifyOf(
      key,
      'warning',
      t('The file was made with other settings, so its results may differ here.'),
      lines,
      { label: t('Take its settings'), run },
    );
  }
  if (report.calibrated === 0 && ofKind(files, 'calibration').length > 0) {
    notifyOf(
      key,
      'warning',
      t('No image took the calibration. Open the images first, then the calibration alone.'),
    );
  }
}

/** Images that came with no time and no markers may be film, which tells both. */
function readScans(key: string, { addedIds }: MergeReport, files: readonly Opened[]): void {
  const added = new Set(addedIds);
  const frameIds = (heldProject(key)?.project.frames ?? []).flatMap((frame) =>
    added.has(frame.id) && frame.image && frame.attributes.timeMs === null && !hasMarkers(frame)
      ? frame.id
      : [],
  );
  const positions = files.filter(({ kind }) => ['tle', 'ephemeris', 'orbitCheck'].includes(kind));
  if (frameIds.length + positions.length > 0) startFilm({ frameIds, files: positions }, key);
}

function showAdded(report: MergeReport, files: readonly Opened[]): void {
  const addedIds = new Set(report.addedIds);
  const added = useProject
    .getState()
    .entries.flatMap(({ frame }) => (addedIds.has(frame.id) ? frame : []));
  if (added.length > 0) openFrame(added[0].id);
  const namesHoldTimes = added.some(
    ({ attributes, image }) =>
      attributes.timeMs === null && image && timeFromFileName(image.fileName).length > 0,
  );
  if (namesHoldTimes) openDialog('pass');
  if (holdsSeries(files) && added.length > 0 && !added.some((frame) => frame.image))
    showView(useProject.getState().passes.length > 1 ? 'passes' : 'waves');
}

/** Adds what files held to the project of their drop, as one undo step. False if nothing was added. */
export async function addOpened(files: readonly Opened[], drop: Drop): Promise<boolean> {
  if (files.length === 0) return true;
  const destination = await chooseProject(drop, files);
  if (!destination) return false;
  const isAwaited = drop.isAwaited();
  let report = undefined as MergeReport | undefined;
  const merge = (project: Project): void => {
    const isFresh = project.frames.length === 0 && project.name === emptyProject().name;
    report = mergeFiles(project, files, drop.frameId, destination === 'beside');
    if (isFresh && !report.setsWaves) chooseQuantity(project);
    if (isFresh && project.frames.length > 0)
      project.name = nameFor([...ofKind(files, 'image'), ...files]);
  };
  editHeld(drop.key, { label: phrase('open files') }, merge, blobsOf(files));
  if (!report) return false;
  reportMerge(drop.key, report, files);
  readScans(drop.key, report, files);
  if (isAwaited) {
    showAdded(report, files);
    drop.isAwaited = awaitingUser();
  }
  return true;
}
