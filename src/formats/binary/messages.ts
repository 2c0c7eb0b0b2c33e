import { t } from '../../core/language/translate';
import type { Catalogue, ProblemOf } from '../../core/problem';
import { sizeMessages } from '../limits';
import { KIND_NAMES, type FileKind } from '../sniff';

/** What can be wrong with any binary file. */
export const binaryMessages = {
  ...sizeMessages,
  wrong_kind: ({ found, wanted }: { found: FileKind; wanted: FileKind }) =>
    t('This is {found}, not {wanted}.', {
      found: t(KIND_NAMES[found]),
      wanted: t(KIND_NAMES[wanted]),
    }),
  truncated: () => t('The file is cut short. Copy or download it again.'),
  damaged: () => t('The file is damaged: its parts do not fit together.'),
  bad_compression: () => t('The file is damaged: its compressed data do not unpack correctly.'),
} satisfies Catalogue;

export type BinaryProblem = ProblemOf<typeof binaryMessages>;
