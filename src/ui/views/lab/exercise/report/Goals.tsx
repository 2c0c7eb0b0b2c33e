import { goalsOf, GOOD, type Goal } from '../../../../../core/lab/exercise/goals';
import type { Marking } from '../../../../../core/lab/exercise/marking';
import { t } from '../../../../../core/language/translate';
import type { TermName } from '../../../../widgets/glossary';
import { Prose } from '../../Prose';

const GOALS: Record<Goal['name'], [text: (limit: number) => string, term: TermName]> = {
  foF2Mhz: [(limit) => t('[foF2] within {limit} MHz', { limit }), 'foF2'],
  hmF2Km: [(limit) => t('[hmF2] within {limit} km', { limit }), 'hmF2'],
  profilePercent: [(limit) => t('[fN] above the peak within {limit}% RMS', { limit }), 'fN'],
  amplitudeMhz: [
    (limit) => t('[Amplitude] within {limit} MHz of the faultless fit', { limit }),
    'amplitude',
  ],
  wavelengthPercent: [
    (limit) => t('[Wavelength] within {limit}% of the faultless fit', { limit }),
    'wavelength',
  ],
};

function outcome({ met, total }: Goal): string {
  if (total > 1) return t('on {met} of {total} ionograms', { met, total });
  return met === total ? t('goal met') : t('goal not met');
}

export function Goals({ marking }: { marking: Marking }) {
  return (
    <ul className="goals" aria-label={t('Goals')}>
      {goalsOf(marking).map((goal) => {
        const [text, term] = GOALS[goal.name];
        return (
          <li key={goal.name} className={goal.met === goal.total ? 'met' : undefined}>
            <Prose text={text(GOOD[goal.name])} terms={[term]} />: <strong>{outcome(goal)}</strong>
          </li>
        );
      })}
    </ul>
  );
}
