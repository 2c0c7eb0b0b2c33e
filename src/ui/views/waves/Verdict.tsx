import { CircleCheck, CircleHelp, CircleSlash } from 'lucide-react';
import { plural, t } from '../../../core/language/translate';
import type { WaveAssessment } from '../../../core/waves/assess';
import { describeWaveProblem } from '../../../core/waves/messages';
import {
  remedyOf,
  verdictHeadline,
  verdictOdds,
  verdictRemarks,
  type Verdict as Judged,
} from '../../../core/waves/verdict';
import type { Assessed } from './assessment';
import { changeWaves } from '../../state/waveEdits';
import { freeAll, hold } from '../../state/heldWavelengths';

const TONES: Record<Judged['code'], keyof typeof ICONS> = {
  real: 'yes',
  partly_real: 'unsure',
  may_be_trend: 'unsure',
  other_fit_real: 'unsure',
  structure: 'no',
  noise: 'no',
};
const ICONS = { yes: CircleCheck, unsure: CircleHelp, no: CircleSlash };

/** The one step that would bring the fit to what the data support, if it is not there. */
function Remedy({ verdict }: { verdict: Judged }) {
  const { code, suggested: harmonics, wavelengths } = verdict;
  const remedy = remedyOf(verdict);
  const offer = (label: string, change: () => void) => (
    <button
      onClick={() => {
        freeAll();
        change();
      }}
    >
      {label}
    </button>
  );
  if (remedy === 'features') {
    return offer(t('Fit beside the structure'), () => changeWaves({ features: 'auto' }));
  }
  if (harmonics === 0 || (harmonics === verdict.harmonics && code !== 'other_fit_real'))
    return null;
  return remedy === 'wavelength'
    ? offer(t('Fit that wave'), () => hold(0, wavelengths[0]))
    : offer(plural(harmonics, 'Fit {count} harmonic', 'Fit {count} harmonics'), () =>
        changeWaves({ harmonics }),
      );
}

function Answer({ assessment }: { assessment: WaveAssessment }) {
  const { verdict, suggestedHarmonics: harmonics } = assessment;
  const tone = TONES[verdict.code];
  const Icon = ICONS[tone];
  return (
    <>
      <Icon className={tone} />
      <div>
        <h2>{verdictHeadline(verdict)}</h2>
        <p className="muted">
          {[...verdictRemarks(verdict), verdictOdds(verdict)].join(' ')}{' '}
          {harmonics === 0
            ? t('The data support no harmonic.')
            : plural(
                harmonics,
                'The data support {count} harmonic.',
                'The data support {count} harmonics.',
              )}
        </p>
      </div>
      <Remedy verdict={verdict} />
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
