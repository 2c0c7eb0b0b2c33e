import { flagLabel, isDoubt } from '../../../../core/inversion/flags';
import type { Inversion } from '../../../../core/inversion/inversion';
import { km } from '../../../../core/language/numbers';
import { phrase, t } from '../../../../core/language/translate';
import { doubtsOf, isUnchecked } from '../../../../project/derived/proposals';
import type { Frame } from '../../../../project/schema';
import { editFrame } from '../../../state/project';
import { Note } from '../../../widgets/Note';
import { describeDoubt } from '../auto/doubts';

export const doubtLabels = (inversion: Inversion | null): string =>
  inversion?.flags.filter(isDoubt).map(flagLabel).join(', ') ?? '';

/** What is doubted of a result that counts. Until the frame is accepted, its review says that. */
export function Quality({ frame, inversion }: { frame: Frame; inversion: Inversion }) {
  if (inversion.quality !== 'doubtful' || isUnchecked(frame)) return null;
  return (
    <Note level="warning">
      <strong>{t('In use, but doubtful: {doubts}', { doubts: doubtLabels(inversion) })}</strong>
      <p>{doubtsOf(frame).map(describeDoubt).join(' ')}</p>
    </Note>
  );
}

const WAYS = { down: phrase('From below'), up: phrase('From above') };

/** A low satellite may be on either side of the peak, and only the user can say which. */
export function SideChoice({ inversion: { looks, peak, alternative } }: { inversion: Inversion }) {
  if (!alternative) return null;
  const ways = [...(peak ? [{ ...peak, looks }] : []), alternative];
  return (
    <div className="stack" role="group" aria-label={t('Where do the echoes come from?')}>
      <span className="muted">{t('Where do the echoes come from?')}</span>
      <div className="row review-keys">
        {ways.map((way) => (
          <button
            key={way.looks}
            onClick={() =>
              editFrame(
                phrase('choose where the echoes come from'),
                (frame) => (frame.attributes.looks = way.looks),
              )
            }
          >
            {t(WAYS[way.looks])}: hmF2 {km(way.hmF2Km)}
          </button>
        ))}
      </div>
    </div>
  );
}
