import { t } from '../../core/language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';

const linkMessages = {
  link_cut_short: () =>
    t(
      'The exercise link is cut short. Copy the whole link, which may run over several lines, or ask for it again.',
    ),
  link_damaged: () =>
    t('The exercise link is damaged: part of it was changed or lost on the way. Ask for it again.'),
  link_newer: (p: { version: number; known: number }) =>
    t(
      'The exercise link was made by a newer Ionowave (link format {version}; this one reads up to {known}). Update Ionowave to open it.',
      p,
    ),
  link_bad_value: ({ field }: { field: string }) =>
    t(
      'The exercise link cannot be used: its setting “{field}” is missing or outside the allowed range.',
      { field },
    ),
} satisfies Catalogue;

export type LinkProblem = ProblemOf<typeof linkMessages>;

export const describeLinkProblem = (problem: LinkProblem): string =>
  describeWith(linkMessages, problem);
