import { flagLabel, isDoubt } from '../../../../core/inversion/flags';
import type { Inversion } from '../../../../core/inversion/inversion';
import { t } from '../../../../core/language/translate';
import { doubtsOf, isUnchecked } from '../../../../project/derived/proposals';
import type { Frame } from '../../../../project/schema';
import { Note } from '../../../widgets/Note';
import { describeDoubt } from '../auto/doubts';

export const doubtLabels = (inversion: Inversion | null): string =>
  inversion?.flags.filter(isDoubt).map(flagLabel).join(', ') ?? '';

/** What is doubted of a result that counts. Until the frame is accepted, its review says that. */
export function Quality({ frame, inversion }: { frame: Frame; inversion: Inversion }) {
  if (inversion.quality !== 'doubtful' || isUnchecked(frame)) return null;
  return (
    <Note level="warning">
      <strong>{t('In use, but doubtful: {doubts}.', { doubts: doubtLabels(inversion) })}</strong>{' '}
      {doubtsOf(frame).map(describeDoubt).join(' ')}
    </Note>
  );
}
