import { METHODS, PEAK_POINTS, type InversionSettings } from '../../../../core/inversion/sounding';
import { phrase, t } from '../../../../core/language/translate';
import { multiplesOf } from '../../../../core/numerics/basics';
import { Checkbox, Select } from '../../../widgets/controls';
import { compareMethods, useInversions } from '../../../state/inversions';
import { editSettings, useProject } from '../../../state/project';
import { METHOD_NAMES } from '../../../figures/profile';

const MAPS = [
  ['ursi', 'URSI'],
  ['ccir', 'CCIR'],
] as const;
const COUNTS = multiplesOf(1, PEAK_POINTS.least, PEAK_POINTS.most).map(
  (n) => [n, String(n)] as const,
);

const ABOUT = {
  smooth: phrase(
    'One smooth profile is fitted to all the points at once. A misplaced point is named and left out. Numbers carry their standard error σ, and the plot shows ±2σ.',
  ),
  paper: phrase(
    'The method of Denisenko and others: each point closes an exponential layer, and the last mg fit a Gaussian peak. It gives no errors, and tends to put hmF2 low.',
  ),
};

const change = (part: Partial<InversionSettings>): void =>
  editSettings(phrase('change the method'), (settings) => Object.assign(settings.inversion, part));

export function MethodPanel() {
  const { method, modes, peakPoints, map } = useProject(
    (state) => state.project.settings.inversion,
  );
  const comparing = useInversions((state) => state.comparing);
  const traces = [
    ['auto', method === 'smooth' ? t('O and X') : t('X, or O where there is no X')],
    ['X', 'X'],
    ['O', 'O'],
  ] as const;
  return (
    <div className="stack">
      <div className="row">
        <Select
          label={t('Inversion')}
          value={method}
          options={METHODS.map((each) => [each, t(METHOD_NAMES[each])] as const)}
          onChange={(to) => change({ method: to })}
        />
        <Select
          label={t('Traces to invert')}
          value={modes === 'OX' ? 'auto' : modes}
          term="modes"
          options={traces}
          onChange={(to) => change({ modes: to })}
        />
        {(method === 'paper' || comparing) && (
          <Select
            label={t('Peak points, mg')}
            value={peakPoints}
            options={COUNTS}
            onChange={(to) => change({ peakPoints: to })}
          />
        )}
        <Select
          label={t('IRI foF2 map')}
          value={map}
          term="iri"
          options={MAPS}
          onChange={(to) => change({ map: to })}
        />
        <Checkbox label={t('Draw both methods')} checked={comparing} onChange={compareMethods} />
      </div>
      <p className="muted">{t(ABOUT[method])}</p>
      <p className="muted">
        {t('Below the peak the profile is IRI-2007. These settings hold for the whole pass.')}
      </p>
    </div>
  );
}
