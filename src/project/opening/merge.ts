// Puts what a drop of files held into a draft of the document. The files may come in any order
// and in several drops: images, rows and points find each other by name.
import { knownAttributes } from '../../core/attributes';
import type { TabulatedRow } from '../../formats/table/tabulated';
import type { TraceRow } from '../../formats/table/traces';
import { hasMarkers } from '../derived/geometry';
import { storedPoint } from '../derived/points';
import { frameNames, freeName, newFrame } from '../document';
import { setCalibration } from '../edits/calibration';
import type { Frame, FrameImage, Project } from '../schema';
import { baseName, ofKind, stemOf, type Opened, type OpenedFrame } from './opened';

export interface MergeReport {
  /** Frames that are new, or that got their image. */
  addedIds: string[];
  /** Images that the project already had, by file name. */
  repeated: string[];
  /** How many frames got attributes, a calibration, or points in place of others. */
  described: number;
  calibrated: number;
  traced: number;
  replaced: number;
}

/** macOS spells й and é in file names with two characters each. */
export const fileKey = (path: string): string => baseName(path).normalize().toLowerCase();

/** Where a path that is written in the table at `from` leads, within the drop. */
function pathKey(path: string, from = ''): string {
  const parts = from.split('/').slice(0, -1);
  for (const part of path.split(/[\\/]/)) {
    if (part === '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/').normalize().toLowerCase();
}

class Merger {
  readonly report: MergeReport = {
    addedIds: [],
    repeated: [],
    described: 0,
    calibrated: 0,
    traced: 0,
    replaced: 0,
  };
  private readonly names: Set<string>;
  /** The frames of this drop's images, which in different folders may share a name. */
  readonly byPath = new Map<string, Frame | null>();
  /** Frames that a row of this drop has taken, with the path of the calibration file that it names. */
  readonly described = new Map<Frame, string | undefined>();

  constructor(private readonly project: Project) {
    this.names = frameNames(project);
  }

  private name(frame: Frame, wanted: string): void {
    this.names.delete(frame.name);
    frame.name = freeName(wanted, this.names);
    this.names.add(frame.name);
  }

  private add(name: string): Frame {
    const frame = newFrame('');
    this.name(frame, name);
    this.project.frames.push(frame);
    this.report.addedIds.push(frame.id);
    return frame;
  }

  private named(name: string): Frame | undefined {
    return this.names.has(name)
      ? this.project.frames.find((frame) => frame.name === name)
      : undefined;
  }

  /** Null if the project has this very image already. */
  image(image: FrameImage, name = stemOf(image.fileName)): Frame | null {
    const { frames } = this.project;
    if (
      frames.some(
        (frame) => frame.image?.id === image.id && frame.image.fileName === image.fileName,
      )
    ) {
      this.report.repeated.push(image.fileName);
      return null;
    }
    const waiting = frames.find(
      ({ image: has, awaitedFile, name: own }) =>
        !has &&
        (awaitedFile === null ? own === name : fileKey(awaitedFile) === fileKey(image.fileName)),
    );
    if (waiting) this.report.addedIds.push(waiting.id);
    return Object.assign(waiting ?? this.add(name), { image, awaitedFile: null });
  }

  /** Frames of one file stay apart even if they share a name. */
  frames(given: readonly OpenedFrame[]): void {
    const taken = new Set<Frame>();
    for (const each of given) {
      const { name, picture } = each;
      const named = this.named(name);
      const frame = picture
        ? this.image(picture.image, name)
        : named && !taken.has(named)
          ? named
          : this.add(name);
      if (!frame) continue;
      taken.add(frame);
      this.fill(frame, each);
    }
  }

  private fill(frame: Frame, given: OpenedFrame): void {
    const { attributes, calibration, points, simulated, sounder } = given;
    Object.assign(frame.attributes, knownAttributes(attributes));
    if (calibration) setCalibration(frame, calibration);
    this.points(frame, points);
    frame.simulated ||= simulated ?? false;
    this.project.settings.sounder ??= sounder ?? null;
  }

  row(row: TabulatedRow, tablePath: string): void {
    const { file, calibration } = row;
    const withFile = ({ image }: Frame): boolean =>
      file !== undefined && image !== null && fileKey(image.fileName) === fileKey(file);
    const named = this.named(row.id);
    const atPath = file === undefined ? null : this.byPath.get(pathKey(file, tablePath));
    const frame =
      (atPath && !this.described.has(atPath) ? atPath : undefined) ??
      (named && withFile(named) ? named : undefined) ??
      this.project.frames.find((each) => withFile(each) && !this.described.has(each)) ??
      named ??
      this.add(row.id);
    this.name(frame, row.id);
    if (!frame.image) frame.awaitedFile = file ?? frame.awaitedFile;
    Object.assign(frame.attributes, knownAttributes(row));
    if (row.tabulated) frame.tabulated = row.tabulated;
    if (row.simulated) frame.simulated = true;
    if (row.leftOut) frame.leftOutOfWaves = true;
    this.described.set(frame, calibration && pathKey(calibration, tablePath));
    this.report.described++;
  }

  /** The given traces replace the frame's points of the same kinds. */
  points(frame: Frame, given: OpenedFrame['points']): void {
    if (given.length === 0) return;
    const points = given.map(storedPoint);
    const kinds = new Set(points.map((point) => point.kind));
    const kept = frame.points.filter((point) => !kinds.has(point.kind));
    if (kept.length < frame.points.length) this.report.replaced++;
    frame.points = [...kept, ...points];
    this.report.traced++;
  }

  traces(rows: readonly TraceRow[]): void {
    const byId = new Map<string, TraceRow[]>();
    for (const row of rows) byId.set(row.id, [...(byId.get(row.id) ?? []), row]);
    for (const [id, points] of byId) {
      const frame = this.named(id) ?? this.add(id);
      this.points(frame, points);
      if (points.some(({ simulated }) => simulated)) frame.simulated = true;
    }
  }
}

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
): MergeReport {
  const merger = new Merger(project);
  for (const { path, image } of ofKind(files, 'image'))
    merger.byPath.set(pathKey(path), merger.image(image));
  for (const { frames } of ofKind(files, 'frames')) merger.frames(frames);
  for (const { path, rows } of ofKind(files, 'soundings'))
    for (const row of rows) merger.row(row, path);
  for (const { rows } of ofKind(files, 'traces')) merger.traces(rows);
  calibrate(project, files, merger, currentId);
  for (const { text } of ofKind(files, 'tle')) project.settings.tle = text;
  return merger.report;
}

export function blobsOf(files: readonly Opened[]): Map<string, Blob> {
  const frames = ofKind(files, 'frames').flatMap((file) => file.frames);
  const pictures = [...ofKind(files, 'image'), ...frames.flatMap((frame) => frame.picture ?? [])];
  return new Map(pictures.map(({ image, blob }) => [image.id, blob]));
}
