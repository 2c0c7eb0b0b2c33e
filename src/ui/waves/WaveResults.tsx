import type { WaveAssessment } from '../../core/waves/assess';
import { describeWaveProblem } from '../../core/waves/messages';
import type { Harmonic, WaveAnalysis } from '../../core/waves/types';
import { Checkbox } from '../shared/controls';
import { NumberField } from '../shared/fields';
import { fixed, withError } from '../shared/format';
import { Note } from '../shared/Note';
import { hold, inRows, useHeld } from './held';
import { ABSCISSAS, amplitudeText, lengthText } from './labels';
import { Trends } from './Trends';

const HEIGHTS: Record<WaveAnalysis['heightSource'], string> = {
  quantity: '',
  measured_peak: ', the mean peak height',
  iri_peak: ', IRI’s mean peak height',
  nominal_peak: ', a nominal peak height',
};

function Row({
  analysis,
  harmonic,
  row,
}: {
  analysis: WaveAnalysis;
  harmonic: Harmonic;
  row: number;
}) {
  const { abscissa, quantity, wavelengthRange } = analysis;
  const isHeld = useHeld((state) => (state.held.at(row) ?? null) !== null);
  const { margins, wavelength, wavelengthKm } = harmonic;
  const ofWavelength = margins?.wavelength;
  const crestText = (key: 'phase' | 'crest'): string =>
    margins && margins[key] >= wavelength / 2
      ? `${lengthText(harmonic[key], abscissa)} ± L/2`
      : lengthText(harmonic[key], abscissa, margins?.[key]);
  // The field keeps its digits for editing, so the margin beside it has the same.
  const beside = ofWavelength ? `± ${fixed(ofWavelength, ABSCISSAS[abscissa].decimals)}` : '';
  return (
    <tr>
      <td className="number">{amplitudeText(harmonic.amplitude, quantity, margins?.amplitude)}</td>
      <td>
        <NumberField
          bare
          label="Wavelength"
          unit={ABSCISSAS[abscissa].unit}
          decimals={ABSCISSAS[abscissa].decimals}
          limits={{ low: wavelengthRange.shortest, high: wavelengthRange.longest }}
          value={harmonic.wavelength}
          onCommit={(wavelength) => hold(row, wavelength)}
        >
          <span className="wavelength-margin">{beside}</span>
          <Checkbox
            label="Hold"
            checked={isHeld}
            onChange={(held) => hold(row, held ? harmonic.wavelength : null)}
          />
        </NumberField>
      </td>
      <td className="number">
        {ofWavelength
          ? withError(wavelengthKm, (ofWavelength * wavelengthKm) / wavelength)
          : fixed(wavelengthKm, 0)}{' '}
        km
      </td>
      <td className="number">{fixed(harmonic.shareOfPass, 2)}</td>
      <td className="number">{crestText('phase')}</td>
      <td className="number">{crestText('crest')}</td>
    </tr>
  );
}

export function WaveResults({
  analysis,
  assessment,
}: {
  analysis: WaveAnalysis;
  assessment: WaveAssessment | null;
}) {
  const { held } = useHeld();
  const { alpha, beta, abscissa, points } = analysis;
  const { unit, origin } = ABSCISSAS[abscissa];
  const numbers = [
    ['Residual power P', `${fixed(100 * analysis.residualPower, 1)}%`],
    ...(alpha === null || beta === null
      ? []
      : [
          ['Trend α', fixed(alpha, 3)],
          [
            'Trend β',
            abscissa === 'mlat'
              ? `${fixed(beta, 4)} per °`
              : `${fixed(1000 * beta, 4)} per 1000 km`,
          ],
        ]),
    ['Points fitted', `${points.filter((point) => !point.leftOut).length} of ${points.length}`],
  ];
  return (
    <>
      <div className="wave-numbers">
        <div className="stack">
          <table className="data" aria-label="Harmonics">
            <thead>
              <tr>
                <th className="number">Amplitude A</th>
                <th>Wavelength L, {unit}</th>
                <th className="number">L along the track</th>
                <th className="number">Share of the pass</th>
                <th className="number">Phase {origin}</th>
                <th className="number">Crest near the middle</th>
              </tr>
            </thead>
            <tbody>
              {inRows(analysis.harmonics, held).map((harmonic, row) => (
                <Row key={row} {...{ analysis, harmonic, row }} />
              ))}
            </tbody>
          </table>
          {analysis.warnings.map((warning, i) => (
            <Note key={i} level="warning">
              {describeWaveProblem(warning)}
            </Note>
          ))}
          <Trends analysis={analysis} trends={assessment?.trends ?? null} />
        </div>
        <dl className="numbers">
          {numbers.map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </div>
      <p className="muted">
        The pass spans {fixed(analysis.spanKm, 0)} km at a height of {fixed(analysis.heightKm, 0)}{' '}
        km
        {HEIGHTS[analysis.heightSource]}. L is the apparent wavelength along that track. ± is a 95%
        interval{points.some((point) => point.sigma !== null) && '; bars are 1σ'}.
      </p>
    </>
  );
}
