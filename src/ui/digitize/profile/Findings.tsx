import type { Inversion } from '../../../core/inversion/inversion';
import { describeInversionProblem, type InversionProblem } from '../../../core/inversion/messages';
import { densityM3 } from '../../../core/physics/plasma';
import { fixed, scientific, withError } from '../../shared/format';
import { Note } from '../../shared/Note';
import { STATUS_LABELS } from '../../state/frameStatus';
import type { Answer, Comparison } from '../../state/inversions';
import { selectAndShow } from '../actions';
import { METHOD_NAMES } from './figure';

const measured = (value: number, sigma: number | null, decimals: number): string =>
  sigma === null ? fixed(value, decimals) : withError(value, sigma);

function comparisonOf({ method, inversion: { peak, status } }: Comparison): [string, string] {
  const found = peak && `${fixed(peak.foF2Mhz, 2)} MHz, ${fixed(peak.hmF2Km, 0)} km`;
  return [METHOD_NAMES[method], found ?? STATUS_LABELS[status]];
}

function numbersOf(inversion: Inversion, other: Comparison | null): [string, string][] {
  const { peak, lowestEchoKm, density, satellite, oxCheckKm, noise } = inversion;
  const rows: ([string, string] | null)[] = [
    peak && ['foF2', `${measured(peak.foF2Mhz, peak.foF2SigmaMhz, 2)} MHz`],
    peak && ['hmF2', `${measured(peak.hmF2Km, peak.hmF2SigmaKm, 0)} km`],
    other && comparisonOf(other),
    oxCheckKm === null ? null : ['O/X check', `${fixed(oxCheckKm, 0)} km RMS`],
    peak && ['NmF2', `${scientific(densityM3(peak.foF2Mhz), 2)} m⁻³`],
    lowestEchoKm === null ? null : ['Deepest reflection', `${fixed(lowestEchoKm, 0)} km`],
    noise && [
      'Scatter of the points',
      `${fixed(noise.depthKm, 1)} km, ${fixed(1000 * noise.frequencyMhz, 0)} kHz`,
    ],
    density && ['fN at the satellite', `${fixed(density.fnMhz, 3)} MHz`],
    satellite && ['fH at the satellite', `${fixed(satellite.fhMhz, 3)} MHz`],
    satellite && ['Geomagnetic latitude', `${fixed(satellite.mlatDeg, 1)}°`],
  ];
  return rows.filter((row) => row !== null);
}

export function Numbers({ inversion, other }: { inversion: Inversion; other: Comparison | null }) {
  return (
    <dl className="numbers">
      {numbersOf(inversion, other).map(([name, value]) => (
        <div key={name} className={/^(foF2|hmF2)$/.test(name) ? 'major' : undefined}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Why there is no peak or no profile, and every warning. One about a point leads to that point. */
export function Remarks({ answer: { inversion, pointIds } }: { answer: Answer }) {
  const { status, problem, warnings, points } = inversion;
  const pointIdOf = (warning: InversionProblem): string | undefined =>
    'point' in warning
      ? pointIds[
          points.findIndex(
            (p) =>
              p.frequencyMhz === warning.point.frequencyMhz && p.depthKm === warning.point.depthKm,
          )
        ]
      : undefined;
  return (
    <>
      {problem && problem.code !== 'no_points' && (
        <Note
          level={status === 'failed' && problem.code !== 'too_few_points' ? 'error' : 'warning'}
        >
          {status === 'no_peak' && <strong>No peak. </strong>}
          {describeInversionProblem(problem)}
        </Note>
      )}
      {warnings.map((warning, i) => {
        const id = pointIdOf(warning);
        return (
          <Note key={i} level="warning">
            {describeInversionProblem(warning)}{' '}
            {id !== undefined && (
              <button className="link" onClick={() => selectAndShow(id)}>
                Show it
              </button>
            )}
          </Note>
        );
      })}
    </>
  );
}
