import type { Inversion } from '../../../core/inversion/inversion';
import { describeInversionProblem, type InversionProblem } from '../../../core/inversion/messages';
import { densityM3 } from '../../../core/physics/plasma';
import { counted, fixed, scientific } from '../../shared/format';
import { Note } from '../../shared/Note';
import type { Answer } from '../../state/inversions';
import { selectAndShow } from '../actions';

function numbersOf({
  peak,
  lowestEchoKm,
  density,
  satellite,
  checks,
}: Inversion): [string, string][] {
  const rows: ([string, string] | null)[] = [
    peak && ['foF2', `${fixed(peak.foF2Mhz, 2)} MHz`],
    peak && ['hmF2', `${fixed(peak.hmF2Km, 0)} km`],
    peak && ['NmF2', `${scientific(densityM3(peak.foF2Mhz), 2)} m⁻³`],
    lowestEchoKm === null ? null : ['Deepest reflection', `${fixed(lowestEchoKm, 0)} km`],
    density && ['fN at the satellite', `${fixed(density.fnMhz, 3)} MHz`],
    satellite && ['fH at the satellite', `${fixed(satellite.fhMhz, 3)} MHz`],
    satellite && ['Geomagnetic latitude', `${fixed(satellite.mlatDeg, 1)}°`],
    ...checks.map(({ mode, rmsKm, count }): [string, string] => [
      `${mode} trace check`,
      `${fixed(rmsKm, 0)} km RMS, ${counted(count, 'point')}`,
    ]),
  ];
  return rows.filter((row) => row !== null);
}

export function Numbers({ inversion }: { inversion: Inversion }) {
  return (
    <dl className="numbers">
      {numbersOf(inversion).map(([name, value]) => (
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
