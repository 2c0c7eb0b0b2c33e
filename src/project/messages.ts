import { t } from '../core/language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../core/problem';
import { describeSizeProblem, type SizeProblem } from '../formats/limits';

const projectMessages = {
  not_a_project: () => t('This is not an Ionowave project.'),
  newer_version: (p: { version: number; known: number }) =>
    t(
      'This project was saved by a newer Ionowave (format {version}; this one reads up to {known}). Update Ionowave to open it.',
      { version: p.version, known: p.known },
    ),
  damaged_archive: () => t('The project is damaged: its zip archive is cut short or corrupt.'),
  damaged_entry: ({ entry }: { entry: string }) =>
    t('The project is damaged: “{entry}” inside it is corrupt.', { entry }),
  damaged_field: ({ field }: { field: string }) =>
    t('The project is damaged: “{field}” is missing or has an impossible value.', { field }),
  missing_image: ({ fileName }: { fileName: string }) =>
    t('The project is damaged: the image “{fileName}” is missing from it.', { fileName }),
  too_large: (p: { entry: string; megabytes: number; limit: number }) =>
    t('“{entry}” in the project would unpack to {megabytes} MB, and the limit is {limit} MB.', {
      entry: p.entry,
      megabytes: p.megabytes,
      limit: p.limit,
    }),
  image_too_large: (p: { entry: string; cause: SizeProblem }) =>
    `${p.entry}: ${describeSizeProblem(p.cause)}`,
} satisfies Catalogue;

export type ProjectProblem = ProblemOf<typeof projectMessages>;

export const describeProjectProblem = (problem: ProjectProblem): string =>
  describeWith(projectMessages, problem);
