// Puts what a drop of files held into a draft of the document. The files may come in any order
// and in several drops: images, rows and points find each other by name.
import { hasMarkers } from '../derived/geometry';
import { hasTrace } from '../derived/points';
import { setCalibration } from '../edits/calibration';
import { adopt, differences } from '../recorded';
import type { Frame, Project } from '../schema';
import { Merger, type MergeReport } from './merger';
import { ofKind, stemOf, type Opened } from './opened';
import { takeElements, takeEphemeris } from './orbits';
import { fileKey, pathKey } from './paths';

/**
 * A calibration file goes to the frames whose rows name it. One that no row names goes to those
 * with no calibration, or failing those to the current frame.
 */
function calibrate(
  project: Project,
  files: readonly Opened[],
  merger: Merger,
  currentId?: string,
): void {
  const calibrations = ofKind(files, 'calibration');
  const paths = new Set(calibrations.map(({ path }) => pathKey(path)));
  const leadsTo = (named: string, path: string): boolean =>
    paths.has(named) ? named === pathKey(path) : fileKey(named) === fileKey(path);
  const namedBy = (path: string): Frame[] =>
    [...merger.described].flatMap(([frame, named]) => (named && leadsTo(named, path) ? frame : []));
  const byStem = (path: string): Frame[] =>
    project.frames.filter(
      (frame) => frame.name === stemOf(path) && !paths.has(merger.described.get(frame) ?? ''),
    );
  const claims = calibrations.map((file) => ({
    file,
    frames: [...new Set([...namedBy(file.path), ...byStem(file.path)])],
  }));

  for (const { file, frames } of claims.sort((a, b) => b.frames.length - a.frames.length)) {
    const bare = project.frames.filter((frame) => frame.image && !hasMarkers(frame));
    const current =
      files.length === 1 ? project.frames.filter((frame) => frame.id === currentId) : [];
    for (const frame of [frames, bare, current].find((list) => list.length > 0) ?? []) {
      setCalibration(frame, file.calibration);
      if (frame.image) merger.report.calibrated++;
    }
  }
}

export function mergeFiles(
  project: Project,
  files: readonly Opened[],
  currentId?: string,
  keepsBoth = false,
): MergeReport {
  const merger = new Merger(project, keepsBoth);
  const records = [
    ...ofKind(files, 'frames').flatMap(({ recorded }) => recorded ?? []),
    ...[...ofKind(files, 'soundings'), ...ofKind(files, 'traces')].flatMap(({ rows }) =>
      rows.map((row) => row.recorded ?? {}),
    ),
  ];
  const changes = differences(project.settings, records);
  if (project.frames.some((frame) => frame.tabulated ?? hasTrace(frame)))
    merger.report.differences = changes;
  else adopt(project.settings, changes);
  merger.report.setsWaves = records.some(({ wave_settings }) => wave_settings !== undefined);
  merger.images(ofKind(files, 'image'));
  for (const { frames } of ofKind(files, 'frames')) merger.frames(frames);
  for (const { path, rows } of ofKind(files, 'soundings')) {
    const isSeries = rows.some((row) => row.tabulated ?? row.inSeries);
    for (const row of rows) merger.row(row, path, isSeries);
  }
  for (const { path, rows } of ofKind(files, 'traces')) merger.traces(rows, path);
  calibrate(project, files, merger, currentId);
  for (const [frame, flags] of merger.flagged) frame.flags = [...flags];
  for (const { text } of ofKind(files, 'tle')) takeElements(project, text);
  for (const { places } of ofKind(files, 'ephemeris')) takeEphemeris(project, places);
  return merger.report;
}

export function blobsOf(files: readonly Opened[]): Map<string, Blob> {
  const frames = ofKind(files, 'frames').flatMap((file) => file.frames);
  const pictures = [...ofKind(files, 'image'), ...frames.flatMap((frame) => frame.picture ?? [])];
  return new Map(pictures.map(({ image, blob }) => [image.id, blob]));
}
