import type { Attributes } from '../../core/attributes';
import type { TabulatedRow } from '../../formats/table/tabulated';
import type { TraceRow } from '../../formats/table/traces';
import { storedPoint } from '../derived/points';
import { freeName, imagesOf, newFrame } from '../document';
import { takeAttributes } from '../edits/attributes';
import { setCalibration } from '../edits/calibration';
import { replacePoints } from '../edits/points';
import type { Difference } from '../recorded';
import type { Frame, FrameImage, Project } from '../schema';
import { takeMarks } from './marks';
import { stemOf, type OpenedFrame } from './opened';
import { fileKey, folderOf, mayBeOneFile, nameWithFolder, pathKey, pathOf } from './paths';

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
  /** How many frames got the time and place of another sounding. */
  retimed: number;
  /** Settings that the files record, and that the project, which has results of its own, did not take. */
  differences: Difference[];
  /** The files record the settings of the wave fit. */
  setsWaves: boolean;
}

/** A table's times may be rounded, and its places to what it prints. Soundings lie further apart. */
const SAME_SOUNDING = { withinMs: 1500, withinDeg: 0.5 };

/** Whether these are the time and place of another sounding than the frame's. */
function isElsewhere({ attributes: own }: Frame, { timeMs, latDeg }: Partial<Attributes>): boolean {
  if (typeof timeMs === 'number' && own.timeMs !== null)
    return Math.abs(timeMs - own.timeMs) > SAME_SOUNDING.withinMs;
  return (
    typeof latDeg === 'number' &&
    Math.abs(latDeg - (own.latDeg ?? latDeg)) > SAME_SOUNDING.withinDeg
  );
}

/** Finds or makes the frame of each image, row and trace of one drop. */
export class Merger {
  readonly report: MergeReport = {
    addedIds: [],
    repeated: [],
    described: 0,
    calibrated: 0,
    traced: 0,
    replaced: 0,
    retimed: 0,
    differences: [],
    setsWaves: false,
  };
  private readonly names: Map<string, Frame>;
  /** The frames of this drop's images, which in different folders may share a name. */
  private readonly byPath = new Map<string, Frame | null>();
  /** Frames that a row of this drop has taken, with the path of the calibration file that it names. */
  readonly described = new Map<Frame, string | undefined>();
  /** What the rows doubt of their frames, and so of the calibrations that come with them. */
  readonly flagged = new Map<Frame, string[]>();
  /** By folder and id, for the traces beside a table whose ids another table of this drop had. */
  private readonly byRow = new Map<string, Frame>();

  /** With `keepsBoth`, another sounding of a frame's name or file gets a frame of its own. */
  constructor(
    private readonly project: Project,
    private readonly keepsBoth = false,
  ) {
    this.names = new Map(project.frames.map((frame) => [frame.name, frame]));
  }

  private name(frame: Frame, wanted: string): void {
    if (this.names.get(frame.name) === frame) this.names.delete(frame.name);
    frame.name = freeName(wanted, this.names);
    this.names.set(frame.name, frame);
  }

  private add(name: string): Frame {
    const frame = newFrame('');
    this.name(frame, name);
    this.project.frames.push(frame);
    this.report.addedIds.push(frame.id);
    return frame;
  }

  private mayTake(frame: Frame, attributes: Partial<Attributes>): boolean {
    return !this.keepsBoth || !isElsewhere(frame, attributes);
  }

  /** Null if the project has this very image already. */
  image(image: FrameImage, name = stemOf(image.fileName)): Frame | null {
    const { frames } = this.project;
    if (
      frames.some(
        (frame) => frame.image?.id === image.id && mayBeOneFile(pathOf(frame.image), pathOf(image)),
      )
    ) {
      this.report.repeated.push(image.fileName);
      return null;
    }
    const awaiting = frames.filter(
      ({ image: has, awaitedFile, name: own }) =>
        !has &&
        (awaitedFile === null ? own === name : fileKey(awaitedFile) === fileKey(image.fileName)),
    );
    const waiting =
      awaiting.find(({ awaitedFile }) => mayBeOneFile(awaitedFile ?? '', pathOf(image))) ??
      awaiting.at(0);
    if (waiting) this.report.addedIds.push(waiting.id);
    return Object.assign(waiting ?? this.add(name), { image, awaitedFile: null });
  }

  /** Scans keep their paths, and those that share a name are called by their folders too. */
  images(given: readonly { path: string; image: FrameImage }[]): void {
    const counts = new Map<string, number>();
    for (const path of [...imagesOf(this.project).map(pathOf), ...given.map((file) => file.path)])
      counts.set(stemOf(path), (counts.get(stemOf(path)) ?? 0) + 1);
    for (const { path, image } of given) {
      const inFolder = path.includes('/');
      const name = inFolder && counts.get(stemOf(path)) !== 1 ? nameWithFolder(path) : undefined;
      this.byPath.set(pathKey(path), this.image(inFolder ? { ...image, path } : image, name));
    }
  }

  /** Frames of one file stay apart even if they share a name. */
  frames(given: readonly OpenedFrame[]): void {
    const taken = new Set<Frame>();
    for (const each of given) {
      const { name, picture } = each;
      const named = this.names.get(name);
      const frame = picture
        ? this.image(picture.image, name)
        : named && !taken.has(named) && this.mayTake(named, each.attributes)
          ? named
          : this.add(name);
      if (!frame) continue;
      taken.add(frame);
      this.fill(frame, each);
    }
  }

  private describe(frame: Frame, attributes: Partial<Attributes>): void {
    if (isElsewhere(frame, attributes)) this.report.retimed++;
    takeAttributes(frame, attributes);
  }

  private fill(frame: Frame, given: OpenedFrame): void {
    const { attributes, calibration, points, simulated, sounder } = given;
    this.describe(frame, takeMarks(frame, given, attributes));
    if (given.flags) this.flagged.set(frame, given.flags);
    if (calibration) setCalibration(frame, calibration);
    this.points(frame, points);
    frame.simulated ||= simulated ?? false;
    this.project.settings.sounder ??= sounder ?? null;
  }

  /** In a series, a row with no results takes away those that its frame had. */
  row(row: TabulatedRow, tablePath: string, inSeries: boolean): void {
    const { file, calibration } = row;
    const withFile = (frame: Frame): boolean =>
      file !== undefined &&
      frame.image !== null &&
      fileKey(frame.image.fileName) === fileKey(file) &&
      this.mayTake(frame, row);
    const withPath = (frame: Frame): boolean =>
      !this.described.has(frame) &&
      frame.image?.path !== undefined &&
      mayBeOneFile(frame.image.path, pathKey(file ?? '', tablePath)) &&
      this.mayTake(frame, row);
    const namesake = this.names.get(row.id);
    const isTaken =
      namesake && (this.keepsBoth || this.described.has(namesake)) && isElsewhere(namesake, row);
    const named = isTaken ? undefined : namesake;
    const atPath = file === undefined ? null : this.byPath.get(pathKey(file, tablePath));
    const frame =
      (atPath && !this.described.has(atPath) ? atPath : undefined) ??
      (file?.match(/[\\/]/) ? this.project.frames.find(withPath) : undefined) ??
      (named && withFile(named) ? named : undefined) ??
      (file === undefined
        ? undefined
        : this.project.frames.find((each) => withFile(each) && !this.described.has(each))) ??
      named ??
      this.add(row.id);
    this.name(frame, row.id);
    if (!frame.image) frame.awaitedFile = file ?? frame.awaitedFile;
    this.describe(frame, takeMarks(frame, row, row));
    this.byRow.set(`${folderOf(tablePath)}/${row.id}`, frame);
    if (row.tabulated) frame.tabulated = row.tabulated;
    else if (inSeries) delete frame.tabulated;
    if (row.flags) this.flagged.set(frame, row.flags);
    if (row.simulated) frame.simulated = true;
    this.described.set(frame, calibration && pathKey(calibration, tablePath));
    this.report.described++;
  }

  /** The given traces replace the frame's points of the same kinds. */
  points(frame: Frame, given: OpenedFrame['points']): void {
    if (given.length === 0) return;
    if (replacePoints(frame, given.map(storedPoint))) this.report.replaced++;
    this.report.traced++;
  }

  traces(rows: readonly TraceRow[], tablePath: string): void {
    const byId = new Map<string, TraceRow[]>();
    for (const row of rows) if (!byId.get(row.id)?.push(row)) byId.set(row.id, [row]);
    for (const [id, points] of byId) {
      const frame =
        this.byRow.get(`${folderOf(tablePath)}/${id}`) ?? this.names.get(id) ?? this.add(id);
      this.points(frame, points);
      if (points.some(({ simulated }) => simulated)) frame.simulated = true;
    }
  }
}
