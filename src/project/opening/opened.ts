import type { IndexTable } from '../../core/models/iri/indexFile';
import type { Place } from '../../core/place';
import type { Calibration } from '../../core/scaling/calibration';
import type { ArchiveProblem } from '../../formats/archive/messages';
import type { ImportedFrame } from '../../formats/imported';
import type { Candidate } from '../../formats/mat/candidates';
import type { Mapping } from '../../formats/mat/mapping';
import type { MatWarning } from '../../formats/mat/messages';
import type { Recorded } from '../../formats/recorded';
import type { ForeignTable } from '../../formats/table/mapping';
import { openDate, type TableProblem } from '../../formats/table/messages';
import type { TabulatedRow } from '../../formats/table/tabulated';
import type { TraceRow } from '../../formats/table/traces';
import type { WavHeader } from '../../formats/wav/read';
import type { Bundle } from '../document';
import type { FrameImage } from '../schema';
import type { OpenProblem, OpenWarning } from './messages';

export interface OpenedImage {
  image: FrameImage;
  blob: Blob;
}

/** A frame out of a file that holds more than a picture, with its raster stored as an image. */
export type OpenedFrame = Omit<ImportedFrame, 'raster'> & { picture: OpenedImage | null };

/** What a file turned out to hold. */
export type Content =
  | ({ kind: 'image' } & OpenedImage)
  | { kind: 'frames'; frames: OpenedFrame[]; warnings?: OpenWarning[]; recorded?: Recorded }
  | {
      kind: 'soundings';
      rows: TabulatedRow[];
      problems: TableProblem[];
      badProfiles?: ArchiveProblem[];
    }
  | { kind: 'foreignTable'; table: ForeignTable }
  | {
      kind: 'foreignMat';
      candidates: Candidate[];
      suggestion: Partial<Mapping>;
      warnings: MatWarning[];
    }
  | { kind: 'traces'; rows: TraceRow[]; problems: TableProblem[] }
  | { kind: 'calibration'; calibration: Calibration }
  | { kind: 'recording'; file: File; header: WavHeader }
  | { kind: 'tle'; text: string }
  | { kind: 'ephemeris'; places: Place[]; problems: TableProblem[] }
  /** It may be too long to hold, and is read once the scans' times are known. */
  | { kind: 'orbitCheck'; file: File }
  | { kind: 'indices'; table: IndexTable }
  | { kind: 'project'; bundle: Bundle }
  | { kind: 'refused'; problem: OpenProblem };

/** `path` is the file's name, with its folders if a folder was dropped. */
export type Opened = Content & { path: string };

export const ofKind = <K extends Opened['kind']>(files: readonly Opened[], kind: K) =>
  files.filter((file): file is Extract<Opened, { kind: K }> => file.kind === kind);

export const baseName = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;

export const stemOf = (path: string): string => baseName(path).replace(/(?<=.)\.\w{1,8}$/, '');

export const refused = (problem: OpenProblem): Content => ({ kind: 'refused', problem });

/** The first date that kept a file's rows out because its order of day and month is open. */
export function openDateIn(file: Opened): string | undefined {
  if (file.kind === 'refused')
    return file.problem.code === 'bad_table' ? openDate([file.problem.cause]) : undefined;
  return 'problems' in file ? openDate(file.problems) : undefined;
}
