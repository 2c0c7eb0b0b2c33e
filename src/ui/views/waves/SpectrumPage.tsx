import { useState } from 'react';
import { t } from '../../../core/language/translate';
import type { WaveAssessment } from '../../../core/waves/assess';
import type { WaveAnalysis } from '../../../core/waves/types';
import { detectableFigure, spectrumFigure, waveletFigure } from '../../figures/waves/byWavelength';
import { detectableText } from '../../figures/waves/labels';
import { Absentees } from '../../widgets/Absentees';
import { WavePlot } from './WavePlots';

interface Props {
  analysis: WaveAnalysis;
  /** Null while it is being worked out. The last one stays on screen until then. */
  assessment: WaveAssessment | null;
}

/** The page of Waves that shows all wavelengths at once. */
export function SpectrumPage({ analysis, assessment }: Props) {
  const [shown, show] = useState(assessment && { analysis, assessment });
  if (assessment && assessment !== shown?.assessment) show({ analysis, assessment });
  return (
    <div className="wave-page height-page" aria-busy={!assessment}>
      {!shown && <div className="placeholder muted">{t('Working out the spectrum…')}</div>}
      {shown && (
        <>
          <div className="spectrum-plots fades">
            <div>
              <WavePlot label={t('Spectrum')} draw={spectrumFigure} {...shown} />
            </div>
            <div>
              <WavePlot label={t('Wavelength against position')} draw={waveletFigure} {...shown} />
            </div>
            <div>
              <WavePlot label={t('Detectable amplitude')} draw={detectableFigure} {...shown} />
            </div>
          </div>
          <div
            className="wave-results stack fades"
            role="group"
            aria-label={t('Results')}
            tabIndex={0}
          >
            <p>
              <strong>{detectableText(shown.analysis, shown.assessment.detectable)}</strong>
            </p>
            <p className="muted">
              {t(
                'Noise rises above the 5% level somewhere in one spectrum of twenty, and into the map’s outlines in one cell of twenty. In the edge zone the pass ends too near to show a wave in full. A strong wave has side lobes, and a trough or a step shows in both until it is fitted.',
              )}
            </p>
            <Absentees />
          </div>
        </>
      )}
    </div>
  );
}
