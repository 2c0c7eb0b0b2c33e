import { METHODS, PEAK_POINTS, type InversionSettings } from '../../../core/inversion/sounding';
import { multiplesOf } from '../../../core/numerics/basics';
import { Checkbox, Select } from '../../shared/controls';
import { compareMethods, useInversions } from '../../state/inversions';
import { editSettings, useProject } from '../../state/project';
import { METHOD_NAMES } from '../profile/figure';

const METHOD_OPTIONS = METHODS.map((method) => [method, METHOD_NAMES[method]] as const);
const MAPS = [
  ['ursi', 'URSI'],
  ['ccir', 'CCIR'],
] as const;
const COUNTS = multiplesOf(1, PEAK_POINTS.least, PEAK_POINTS.most).map(
  (n) => [n, String(n)] as const,
);

const ABOUT = {
  smooth:
    'One smooth profile is fitted to all the points at once. A misplaced point is named and left out. Numbers carry their standard error σ, and the plot shows ±2σ.',
  paper:
    'The method of Denisenko and others: each point closes an exponential layer, and the last mg fit a Gaussian peak. It gives no errors, and tends to put hmF2 low.',
};

const change = (part: Partial<InversionSettings>): void =>
  editSettings('change the method', (settings) => Object.assign(settings.inversion, part));

export function MethodPanel() {
  const { method, modes, peakPoints, map } = useProject(
    (state) => state.project.settings.inversion,
  );
  const comparing = useInversions((state) => state.comparing);
  const traces = [
    ['auto', method === 'smooth' ? 'O and X' : 'X, or O where there is no X'],
    ['X', 'X'],
    ['O', 'O'],
  ] as const;
  return (
    <div className="stack">
      <div className="row">
        <Select
          label="Inversion"
          value={method}
          options={METHOD_OPTIONS}
          onChange={(to) => change({ method: to })}
        />
        <Select
          label="Traces to invert"
          value={modes === 'OX' ? 'auto' : modes}
          options={traces}
          onChange={(to) => change({ modes: to })}
        />
        {(method === 'paper' || comparing) && (
          <Select
            label="Peak points, mg"
            value={peakPoints}
            options={COUNTS}
            onChange={(to) => change({ peakPoints: to })}
          />
        )}
        <Select
          label="IRI foF2 map"
          value={map}
          options={MAPS}
          onChange={(to) => change({ map: to })}
        />
        <Checkbox label="Draw both methods" checked={comparing} onChange={compareMethods} />
      </div>
      <p className="muted">{ABOUT[method]}</p>
      <p className="muted">
        Below the peak the profile is IRI-2007. These settings hold for the whole pass.
      </p>
    </div>
  );
}
