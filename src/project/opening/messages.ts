import { t } from '../../core/language/translate';
import { modelMessages, type ModelProblem } from '../../core/models/messages';
import { describeOrbitProblem, type OrbitProblem } from '../../core/models/orbit/messages';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import { describeArchiveProblem, type ArchiveProblem } from '../../formats/archive/messages';
import {
  describeCdfProblem,
  describeCdfWarning,
  type CdfProblem,
  type CdfWarning,
} from '../../formats/cdf/messages';
import { describeImageProblem, type ImageProblem } from '../../formats/image/messages';
import {
  describeCalibrationFileProblem,
  type CalibrationFileProblem,
} from '../../formats/json/calibration';
import { describeSizeProblem, type SizeProblem } from '../../formats/limits';
import {
  describeMatProblem,
  describeMatWarning,
  type MatProblem,
  type MatWarning,
} from '../../formats/mat/messages';
import { describePositionsProblem, type PositionsProblem } from '../../formats/positions/messages';
import { KIND_NAMES, type FileKind } from '../../formats/sniff';
import { describeTableProblem, type TableProblem } from '../../formats/table/messages';
import { describeWavProblem, type WavProblem } from '../../formats/wav/messages';
import { describeProjectProblem, type ProjectProblem } from '../messages';

const openMessages = {
  unreadable: ({ cause }: { cause: string }) => t('The file could not be read: {cause}', { cause }),
  empty_file: () => t('The file is empty.'),
  unknown_kind: ({ kind }: { kind: FileKind }) =>
    t(
      'This is {kind}. Ionowave opens images, tables, NASA CDF, MAT and WAV files, calibrations, element sets and its own projects.',
      { kind: t(KIND_NAMES[kind]) },
    ),
  other_zip: () =>
    t(
      'This zip archive is not an Ionowave project or an xlsx workbook. Unpack it, and open its files.',
    ),
  not_a_table: () => t('This text is not a table of numbers, a calibration or an element set.'),
  own_result: () =>
    t(
      'This result of Ionowave is for other programs. To go on working, open the project file, the soundings and traces, or the series.',
    ),
  too_large: ({ cause }: { cause: SizeProblem }) => describeSizeProblem(cause),
  bad_image: ({ cause }: { cause: ImageProblem }) => describeImageProblem(cause),
  bad_cdf: ({ cause }: { cause: CdfProblem }) => describeCdfProblem(cause),
  bad_wav: ({ cause }: { cause: WavProblem }) => describeWavProblem(cause),
  bad_mat: ({ cause }: { cause: MatProblem }) => describeMatProblem(cause),
  only_text: ({ extension }: { extension: string }) =>
    t('This is a text file, not {extension} data, whatever its name says.', { extension }),
  damaged_image: ({ format }: { format: string }) =>
    t('This {format} image is damaged or cut short, and cannot be decoded.', { format }),
  bad_calibration: ({ cause }: { cause: CalibrationFileProblem }) =>
    describeCalibrationFileProblem(cause),
  bad_elements: ({ cause }: { cause: OrbitProblem }) => describeOrbitProblem(cause),
  bad_indices: ({ cause }: { cause: ModelProblem }) => describeWith(modelMessages, cause),
  bad_project: ({ cause }: { cause: ProjectProblem }) => describeProjectProblem(cause),
} satisfies Catalogue;

export type OpenProblem =
  | ProblemOf<typeof openMessages>
  | { code: 'bad_table'; cause: TableProblem }
  | { code: 'bad_profiles'; cause: ArchiveProblem }
  | { code: 'bad_positions'; cause: PositionsProblem };

export function describeOpenProblem(path: string, problem: OpenProblem): string {
  if (problem.code === 'bad_table') return describeTableProblem(path, problem.cause);
  if (problem.code === 'bad_profiles') return describeArchiveProblem(path, problem.cause);
  if (problem.code === 'bad_positions') return describePositionsProblem(path, problem.cause);
  return `${path}: ${describeWith(openMessages, problem)}`;
}

export type OpenWarning = { from: 'cdf'; cause: CdfWarning } | { from: 'mat'; cause: MatWarning };

export const describeOpenWarning = (path: string, { from, cause }: OpenWarning): string =>
  `${path}: ${from === 'cdf' ? describeCdfWarning(cause) : describeMatWarning(cause)}`;
