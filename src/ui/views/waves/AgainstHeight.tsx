import { useCallback, useMemo, useState } from 'react';
import { t } from '../../../core/language/translate';
import { describeWaveProblem } from '../../../core/waves/messages';
import type { WaveAnalysis } from '../../../core/waves/types';
import { sectionSoundings, type InvertedEntry } from '../../../project/derived/series';
import { isSimulated } from '../../../project/document';
import type { Palette } from '../../widgets/plot/figure';
import { Plot } from '../../widgets/plot/Plot';
import { Absentees } from '../../widgets/Absentees';
import { Segments } from '../../widgets/controls';
import { Note } from '../../widgets/Note';
import { Term } from '../../widgets/Term';
import { frameNamed, openFrame, useProject } from '../../state/project';
import { useJob } from '../../state/usePassResult';
import { analysisWorker } from '../../state/workers';
import {
  amplitudeFigure,
  densityMapFigure,
  phaseFigure,
  type HeightView,
} from '../../figures/waves/againstHeight';
import { lengthText, quantityLabel } from '../../figures/waves/labels';
import { tiltText } from '../../figures/waves/tiltText';

function HeightPlot(props: {
  label: string;
  view: HeightView;
  draw: typeof phaseFigure;
  opens?: boolean;
}) {
  const { label, view, draw, opens } = props;
  const figure = useCallback((palette: Palette) => draw(view, palette), [draw, view]);
  function open(x: unknown): void {
    const frame = frameNamed(view.wave.ids[view.wave.x.indexOf(Number(x))]);
    if (frame) openFrame(frame.id);
  }
  return (
    <div>
      <Plot {...{ label, figure }} onPick={opens ? (point) => open(point.x) : undefined} />
    </div>
  );
}

/** The second page of Waves. `pass` is null while `analysis` is out of date. */
export function AgainstHeight({
  pass,
  analysis,
}: {
  pass: InvertedEntry[] | null;
  analysis: WaveAnalysis;
}) {
  const simulated = useProject((state) => isSimulated(state.project));
  const [chosen, choose] = useState(0);
  const { result } = useJob(
    useMemo(() => {
      if (!pass) return null;
      const leftOut = pass.flatMap(({ entry: { frame } }) =>
        frame.leftOutOfWaves ? frame.name : [],
      );
      return async () => ({
        analysis,
        found: await analysisWorker.call(async (worker) =>
          worker.againstHeight(sectionSoundings(pass), analysis, leftOut),
        ),
      });
    }, [pass, analysis]),
  );
  const view = useMemo((): HeightView | null => {
    if (!result?.found.ok) return null;
    const wave = result.found.value;
    const harmonic = chosen < wave.harmonics.length ? chosen : 0;
    return { wave, harmonic, abscissa: result.analysis.abscissa, simulated };
  }, [result, chosen, simulated]);

  return (
    <div className="wave-page height-page" aria-busy={result?.analysis !== analysis}>
      {!result && <div className="placeholder muted">{t('Fitting each height…')}</div>}
      {result && !result.found.ok && (
        <div className="placeholder">
          <Note level="warning">{describeWaveProblem(result.found.problem)}</Note>
        </div>
      )}
      {view && (
        <>
          <div className="height-plots fades">
            <HeightPlot opens label={t('Map of ΔN/N')} draw={densityMapFigure} view={view} />
            <HeightPlot label={t('Amplitude against height')} draw={amplitudeFigure} view={view} />
            <HeightPlot label={t('Phase against height')} draw={phaseFigure} view={view} />
          </div>
          <div
            className="wave-results stack fades"
            role="group"
            aria-label={t('Results')}
            tabIndex={0}
          >
            <div className="height-findings">
              {view.wave.harmonics.length > 1 && (
                <Segments
                  label={t('Wavelength')}
                  value={view.harmonic}
                  options={view.wave.harmonics.map((h, i) => [
                    i,
                    lengthText(h.wavelength, view.abscissa),
                  ])}
                  onChange={choose}
                />
              )}
              <p role="status">
                <strong>{tiltText(view.wave.harmonics[view.harmonic].tilt, view.abscissa)}</strong>
              </p>
              <Term of="tilt" />
            </div>
            <p className="muted">
              {t(
                'For L = {length}, from {quantity}. Each measured height has its own trend; grey is not measured. Bands are 95% intervals. The phase is left out where the wave is too weak. The tilt is that in the plane of the orbit.',
                {
                  length: lengthText(view.wave.harmonics[view.harmonic].wavelength, view.abscissa),
                  quantity: quantityLabel(analysis.quantity),
                },
              )}
            </p>
            <Absentees />
          </div>
        </>
      )}
    </div>
  );
}
