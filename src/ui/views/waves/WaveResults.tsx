import type { KeyboardEvent } from 'react';
import { fixed, km, percent } from '../../../core/language/numbers';
import { phrase, t } from '../../../core/language/translate';
import { clamp } from '../../../core/numerics/basics';
import type { WaveAssessment } from '../../../core/waves/assess';
import { describeWaveProblem } from '../../../core/waves/messages';
import type { Harmonic, WaveAnalysis } from '../../../core/waves/types';
import { Checkbox } from '../../widgets/controls';
import { NumberField } from '../../widgets/fields';
import type { TermName } from '../../widgets/glossary';
import { Note } from '../../widgets/Note';
import { Term } from '../../widgets/Term';
import { hold, inRows, useHeld } from '../../state/heldWavelengths';
import {
  ABSCISSAS,
  amplitudeText,
  crestText,
  detectableText,
  slopeText,
  trackLengthText,
} from '../../figures/waves/labels';
import { Features } from './Features';
import { Trends } from './Trends';

const HEIGHTS: Record<WaveAnalysis['heightSource'], string | null> = {
  quantity: null,
  satellite: phrase('the satellite’s mean height'),
  measured_peak: phrase('the mean peak height'),
  iri_peak: phrase('IRI’s mean peak height'),
  nominal_peak: phrase('a nominal peak height'),
};

/** The factor by which a key changes a wavelength, as a drag would. */
const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowUp: 1.02,
  ArrowDown: 1 / 1.02,
  PageUp: 1.2,
  PageDown: 1 / 1.2,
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
  const held = useHeld((state) => state.held.at(row) ?? null);
  const { margins, wavelength } = harmonic;
  const ofWavelength = margins?.wavelength;
  // The field keeps its digits for editing, so the margin beside it has the same.
  const beside = ofWavelength ? `± ${fixed(ofWavelength, ABSCISSAS[abscissa].decimals)}` : '';
  function step(event: KeyboardEvent): void {
    const factor = KEY_STEPS[event.key];
    if (!factor) return;
    event.preventDefault();
    const { shortest, longest } = wavelengthRange;
    hold(row, clamp((held ?? wavelength) * factor, shortest, longest));
  }
  return (
    <tr>
      <td className="number">{amplitudeText(harmonic.amplitude, quantity, margins?.amplitude)}</td>
      <td onKeyDown={step} title={t('Type a wavelength, or change it with ↑ and ↓')}>
        <NumberField
          bare
          label={t('Wavelength')}
          unit={t(ABSCISSAS[abscissa].unit)}
          decimals={ABSCISSAS[abscissa].decimals}
          limits={{ low: wavelengthRange.shortest, high: wavelengthRange.longest }}
          value={harmonic.wavelength}
          onCommit={(wavelength) => hold(row, wavelength)}
        >
          <span className="wavelength-margin">{beside}</span>
          <Checkbox
            label={t('Hold')}
            checked={held !== null}
            onChange={(holds) => hold(row, holds ? wavelength : null)}
          />
        </NumberField>
      </td>
      <td className="number">{trackLengthText(harmonic)}</td>
      <td className="number">{fixed(harmonic.shareOfPass, 2)}</td>
      <td className="number">{crestText(harmonic, 'phase', abscissa)}</td>
      <td className="number">{crestText(harmonic, 'crest', abscissa)}</td>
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
  const fitted = points.filter((point) => !point.leftOut).length;
  const numbers: [name: string, value: string, term?: TermName][] = [
    [t('Residual power P'), percent(analysis.residualPower, 1), 'residualPower'],
    [t('Points fitted'), t('{count} of {total}', { count: fitted, total: points.length })],
  ];
  if (alpha !== null && beta !== null) {
    const slope = slopeText(beta, abscissa);
    numbers.push([t('Trend α'), fixed(alpha, 3), 'alpha'], [t('Trend β'), slope, 'beta']);
  }
  const source = HEIGHTS[analysis.heightSource];
  const height = km(analysis.heightKm) + (source ? `, ${t(source)}` : '');
  return (
    <>
      <div className="wave-numbers">
        <div className="stack">
          <table className="data" aria-label={t('Harmonics')}>
            <thead>
              <tr>
                <th className="number">
                  <Term of="amplitude">{t('Amplitude A')}</Term>
                </th>
                <th>
                  <Term of="wavelength">{t('Wavelength L')}</Term>, {t(unit)}
                </th>
                <th className="number">{t('L along the track')}</th>
                <th className="number">{t('Share of the pass')}</th>
                <th className="number">
                  <Term of="phase">
                    {t('Phase')} {origin}
                  </Term>
                </th>
                <th className="number">{t('Crest near the middle')}</th>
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
          {assessment?.suggestedHarmonics === 0 && (
            <Note level="info">{detectableText(analysis, assessment.detectable)}</Note>
          )}
          <Trends analysis={analysis} trends={assessment?.trends ?? null} />
          <Features
            analysis={analysis}
            features={assessment?.verdict.features ?? analysis.features}
          />
        </div>
        <dl className="numbers">
          {numbers.map(([name, value, term]) => (
            <div key={name}>
              <dt>{term ? <Term of={term}>{name}</Term> : name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </div>
      <p className="muted">
        {t('L is apparent, along {span} of track at {height}. ± is a 95% interval.', {
          span: km(analysis.spanKm),
          height,
        })}
      </p>
    </>
  );
}
