import { describeOrbitProblem, type OrbitProblem } from '../../core/models/orbit/messages';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import {
  describeCalibrationFileProblem,
  type CalibrationFileProblem,
} from '../../formats/calibration';
import { describeTableProblem, type TableProblem } from '../../formats/table/messages';
import { describeProjectProblem, type ProjectProblem } from '../messages';

const openMessages = {
  unreadable: ({ cause }: { cause: string }) => `The file could not be read: ${cause}`,
  empty_file: () => 'The file is empty.',
  unknown_kind: () =>
    'This is not an image, a table, a calibration, an element set or an Ionowave project.',
  text_not_image: () => 'This is a text file, not an image, whatever its name says.',
  damaged_image: ({ format }: { format: string }) =>
    `This ${format} image is damaged or cut short, and cannot be decoded.`,
  bad_calibration: ({ cause }: { cause: CalibrationFileProblem }) =>
    describeCalibrationFileProblem(cause),
  bad_elements: ({ cause }: { cause: OrbitProblem }) => describeOrbitProblem(cause),
  bad_project: ({ cause }: { cause: ProjectProblem }) => describeProjectProblem(cause),
} satisfies Catalogue;

export type OpenProblem =
  ProblemOf<typeof openMessages> | { code: 'bad_table'; cause: TableProblem };

export const describeOpenProblem = (path: string, problem: OpenProblem): string =>
  problem.code === 'bad_table'
    ? describeTableProblem(path, problem.cause)
    : `${path}: ${describeWith(openMessages, problem)}`;
