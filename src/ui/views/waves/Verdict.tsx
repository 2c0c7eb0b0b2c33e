import { CircleCheck, CircleHelp, CircleSlash } from 'lucide-react';
import { plural, t } from '../../../core/language/translate';
import type { WaveAssessment } from '../../../core/waves/assess';
import { describeWaveProblem } from '../../../core/waves/messages';
import { verdictHeadline, verdictOdds, type Verdict as Judged } from '../../../core/waves/verdict';
import type { Assessed } from './assessment';
import { changeWaves } from './edits';
import { freeAll } from '../../state/heldWavelengths';

const TONES: Record<Judged['code'], keyof typeof ICONS> = {
  real: 'yes',
  partly_real: 'unsure',
  may_be_trend: 'unsure',
  doubtful: 'unsure',
  other_fit_real: 'unsure',
  noise: 'no',
};
const ICONS = { yes: CircleCheck, unsure: CircleHelp, no: CircleSlash };

function Answer({ assessment }: { assessment: WaveAssessment }) {
  const { verdict, suggestedHarmonics: harmonics } = assessment;
  const tone = TONES[verdict.code];
  const Icon = ICONS[tone];
  function fitSuggested(): void {
    freeAll();
    changeWaves({ harmonics });
  }
  return (
    <>
      <Icon className={tone} />
      <div>
        <h2>{verdictHeadline(verdict)}</h2>
        <p className="muted">
          {verdictOdds(verdict)}{' '}
          {harmonics === 0
            ? t('The data support no harmonic.')
            : plural(
                harmonics,
                'The data support {count} harmonic.',
                'The data support {count} harmonics.',
              )}
        </p>
      </div>
      {harmonics > 0 && (harmonics !== verdict.harmonics || verdict.code === 'other_fit_real') && (
        <button onClick={fitSuggested}>
          {plural(harmonics, 'Fit {count} harmonic', 'Fit {count} harmonics')}
        </button>
      )}
    </>
  );
}

/** Whether the wave is real. `assessed` is null while that is being worked out. */
export function Verdict({ assessed }: { assessed: Assessed | null }) {
  return (
    <div
      className="verdict"
      role="status"
      aria-label={t('Is the wave real?')}
      aria-busy={!assessed}
    >
      {!assessed && <p className="muted">{t('Testing the fit against noise…')}</p>}
      {assessed &&
        (assessed.ok ? (
          <Answer assessment={assessed.value} />
        ) : (
          <p>{describeWaveProblem(assessed.problem)}</p>
        ))}
    </div>
  );
}
