import { CircleCheck, CircleHelp, CircleSlash } from 'lucide-react';
import type { WaveAssessment } from '../../core/waves/assess';
import { describeWaveProblem } from '../../core/waves/messages';
import { describeVerdict, type Verdict as Judged } from '../../core/waves/verdict';
import { counted } from '../shared/format';
import type { Assessed } from './assessment';
import { changeWaves } from './WaveControls';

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
  const [headline, ...reasons] = describeVerdict(verdict).split(/(?<=\.) /);
  const supported = harmonics === 0 ? 'no harmonic' : counted(harmonics, 'harmonic');
  return (
    <>
      <Icon className={tone} />
      <div>
        <h2>{headline}</h2>
        <p className="muted">
          {reasons.join(' ')} The data support {supported}.
        </p>
      </div>
      {harmonics > 0 && harmonics !== verdict.harmonics && (
        <button onClick={() => changeWaves({ harmonics })}>Fit {supported}</button>
      )}
    </>
  );
}

/** Whether the wave is real. `assessed` is null while that is being worked out. */
export function Verdict({ assessed }: { assessed: Assessed | null }) {
  return (
    <div className="verdict" role="status" aria-label="Is the wave real?" aria-busy={!assessed}>
      {!assessed && <p className="muted">Testing the fit against noise…</p>}
      {assessed &&
        (assessed.ok ? (
          <Answer assessment={assessed.value} />
        ) : (
          <p>{describeWaveProblem(assessed.problem)}</p>
        ))}
    </div>
  );
}
