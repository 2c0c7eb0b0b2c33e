import { describeWith, type Catalogue, type ProblemOf } from '../core/problem';

const projectMessages = {
  not_a_project: () => 'This is not an Ionowave project.',
  newer_version: (p: { version: number; known: number }) =>
    `This project was saved by a newer Ionowave (format ${p.version}; this one reads up to ${p.known}). Update Ionowave to open it.`,
  damaged_archive: () => 'The project is damaged: its zip archive is cut short or corrupt.',
  damaged_entry: ({ entry }: { entry: string }) =>
    `The project is damaged: “${entry}” inside it is corrupt.`,
  damaged_field: ({ field }: { field: string }) =>
    `The project is damaged: “${field}” is missing or has an impossible value.`,
  missing_image: ({ fileName }: { fileName: string }) =>
    `The project is damaged: the image “${fileName}” is missing from it.`,
  too_large: (p: { entry: string; megabytes: number; limit: number }) =>
    `“${p.entry}” in the project would unpack to ${p.megabytes} MB, and the limit is ${p.limit} MB.`,
} satisfies Catalogue;

export type ProjectProblem = ProblemOf<typeof projectMessages>;

export const describeProjectProblem = (problem: ProjectProblem): string =>
  describeWith(projectMessages, problem);
