import { PEAK_POINTS, type InversionSettings } from '../../../core/inversion/sounding';
import { multiplesOf } from '../../../core/numerics/basics';
import { Select } from '../../shared/controls';
import { editSettings, useProject } from '../../state/project';

const METHODS = [['paper', 'Layers + Gaussian']] as const;
const MODES = [
  ['auto', 'X, or O where there is no X'],
  ['X', 'X'],
  ['O', 'O'],
] as const;
const MAPS = [
  ['ursi', 'URSI'],
  ['ccir', 'CCIR'],
] as const;
const COUNTS = multiplesOf(1, PEAK_POINTS.least, PEAK_POINTS.most).map(
  (n) => [n, String(n)] as const,
);

const change = (part: Partial<InversionSettings>): void =>
  editSettings('change the method', (settings) => Object.assign(settings.inversion, part));

export function MethodPanel() {
  const settings = useProject((state) => state.project.settings.inversion);
  return (
    <div className="stack">
      <div className="row">
        <Select
          label="Inversion"
          value={settings.method}
          options={METHODS}
          onChange={(method) => change({ method })}
        />
        <Select
          label="Trace to invert"
          value={settings.modes}
          options={MODES}
          onChange={(modes) => change({ modes })}
        />
        <Select
          label="Points that fit the peak (mg)"
          value={settings.peakPoints}
          options={COUNTS}
          onChange={(peakPoints) => change({ peakPoints })}
        />
        <Select
          label="IRI foF2 map"
          value={settings.map}
          options={MAPS}
          onChange={(map) => change({ map })}
        />
      </div>
      <p className="muted">
        Layers + Gaussian: each point closes an exponential layer, and the last mg fit a Gaussian
        peak. It tends to put hmF2 low. Below the peak the profile is IRI-2007. These settings hold
        for the whole pass.
      </p>
    </div>
  );
}
