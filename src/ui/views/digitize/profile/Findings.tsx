import type { Inversion } from '../../../../core/inversion/inversion';
import {
  describeInversionProblem,
  type InversionProblem,
} from '../../../../core/inversion/messages';
import { fixed, km, mhz, scientific, withError } from '../../../../core/language/numbers';
import { t } from '../../../../core/language/translate';
import { densityM3 } from '../../../../core/physics/plasma';
import type { TermName } from '../../../widgets/glossary';
import { Note } from '../../../widgets/Note';
import { Term } from '../../../widgets/Term';
import { STATUS_LABELS, wantsMorePoints } from '../../../state/frameStatus';
import type { Answer, Comparison } from '../../../state/inversions';
import { selectAndShow } from '../actions';
import { focusStage } from '../editor';
import { METHOD_NAMES } from '../../../figures/profile';

type Row = [name: string, value: string, term?: TermName];

const measured = (value: number, sigma: number | null, decimals: number): { value: string } => ({
  value: sigma === null ? fixed(value, decimals) : withError(value, sigma),
});

function comparisonOf({ method, inversion: { peak, status } }: Comparison): Row {
  const found = peak && `${mhz(peak.foF2Mhz, 2)}; ${km(peak.hmF2Km)}`;
  return [t(METHOD_NAMES[method]), found ?? t(STATUS_LABELS[status])];
}

function numbersOf(inversion: Inversion, other: Comparison | null): Row[] {
  const { peak, lowestEchoKm, density, satellite, oxCheckKm, noise, ground } = inversion;
  const rows: (Row | null)[] = [
    peak && ['foF2', t('{value} MHz', measured(peak.foF2Mhz, peak.foF2SigmaMhz, 2)), 'foF2'],
    peak && ['hmF2', t('{value} km', measured(peak.hmF2Km, peak.hmF2SigmaKm, 0)), 'hmF2'],
    other && comparisonOf(other),
    oxCheckKm === null
      ? null
      : [t('O/X check'), t('{value} km RMS', { value: fixed(oxCheckKm, 0) }), 'oxCheck'],
    peak && ['NmF2', `${scientific(densityM3(peak.foF2Mhz), 2)} ${t('m⁻³')}`, 'NmF2'],
    ground && [
      t('Content below the peak'),
      t('{value} TECU', measured(ground.contentTecu, ground.contentSigmaTecu, 1)),
    ],
    typeof ground?.iriContentTecu === 'number'
      ? [t('The same by IRI'), t('{value} TECU', measured(ground.iriContentTecu, null, 1))]
      : null,
    lowestEchoKm === null ? null : [t('Deepest reflection'), km(lowestEchoKm)],
    noise && [
      t('Scatter of the points'),
      `${km(noise.depthKm, 1)}; ${t('{value} kHz', { value: fixed(1000 * noise.frequencyMhz, 0) })}`,
    ],
    density && [t('fN at the satellite'), mhz(density.fnMhz), 'fN'],
    satellite && [t('fH at the satellite'), mhz(satellite.fhMhz), 'fH'],
    satellite && [t('Geomagnetic latitude'), `${fixed(satellite.mlatDeg, 1)}°`, 'mlat'],
  ];
  return rows.filter((row) => row !== null);
}

export function Numbers({ inversion, other }: { inversion: Inversion; other: Comparison | null }) {
  const hasErrors = typeof inversion.peak?.foF2SigmaMhz === 'number';
  return (
    <>
      <dl className="numbers">
        {numbersOf(inversion, other).map(([name, value, term]) => (
          <div key={name} className={term === 'foF2' || term === 'hmF2' ? 'major' : undefined}>
            <dt>{term ? <Term of={term}>{name}</Term> : name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {hasErrors && <p className="muted">{t('± is 1σ, from the points’ scatter alone.')}</p>}
    </>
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
          level={wantsMorePoints(inversion) ? 'info' : status === 'failed' ? 'error' : 'warning'}
        >
          {status === 'no_peak' && <strong>{t('No peak.')} </strong>}
          {describeInversionProblem(problem)}
        </Note>
      )}
      {warnings.map((warning, i) => {
        const id = pointIdOf(warning);
        return (
          <Note key={i} level="warning">
            {describeInversionProblem(warning)}{' '}
            {id !== undefined && (
              <button
                className="link"
                onClick={() => {
                  selectAndShow(id);
                  focusStage();
                }}
              >
                {t('Show it')}
              </button>
            )}
          </Note>
        );
      })}
    </>
  );
}
