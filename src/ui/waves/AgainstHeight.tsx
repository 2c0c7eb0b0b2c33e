import { useCallback, useMemo, useState } from 'react';
import type { Tilt } from '../../core/waves/height/types';
import { describeWaveProblem } from '../../core/waves/messages';
import type { WaveAbscissa, WaveAnalysis } from '../../core/waves/types';
import { isSimulated } from '../../project/document';
import { sectionSoundings, type InvertedEntry } from '../../project/series';
import type { Palette } from '../plot/figure';
import { Plot } from '../plot/Plot';
import { Absentees } from '../shared/Absentees';
import { Segments } from '../shared/controls';
import { withError } from '../shared/format';
import { Note } from '../shared/Note';
import { frameNamed, openFrame, useProject } from '../state/project';
import { useJob } from '../state/usePassResult';
import { analysisWorker } from '../workers';
import { amplitudeFigure, densityMapFigure, phaseFigure, type HeightView } from './figuresHeight';
import { lengthText, quantityLabel } from './labels';

const LEANS: Record<WaveAbscissa, [forward: string, back: string]> = {
  mlat: ['northward', 'southward'],
  distance: ['forward along the track', 'back along the track'],
};

function tiltText(tilt: Tilt | null, abscissa: WaveAbscissa): string {
  if (!tilt) return 'The tilt of the fronts is not determined: the phase is too uncertain.';
  const { angleDeg, marginDeg, fromKm, toKm } = tilt;
  const size = `From ${fromKm} to ${toKm} km the fronts`;
  const angle = `${withError(Math.abs(angleDeg), marginDeg)}° from the vertical`;
  return Math.abs(angleDeg) > marginDeg
    ? `${size} lean ${LEANS[abscissa][angleDeg > 0 ? 0 : 1]} as they rise, on average ${angle}.`
    : `${size} cannot be told from upright ones: ${angle}.`;
}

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
      {!result && <div className="placeholder muted">Fitting each height…</div>}
      {result && !result.found.ok && (
        <div className="placeholder">
          <Note level="warning">{describeWaveProblem(result.found.problem)}</Note>
        </div>
      )}
      {view && (
        <>
          <div className="height-plots fades">
            <HeightPlot opens label="Map of ΔN/N" draw={densityMapFigure} view={view} />
            <HeightPlot label="Amplitude against height" draw={amplitudeFigure} view={view} />
            <HeightPlot label="Phase against height" draw={phaseFigure} view={view} />
          </div>
          <div className="wave-results stack fades" role="group" aria-label="Results" tabIndex={0}>
            <div className="height-findings">
              {view.wave.harmonics.length > 1 && (
                <Segments
                  label="Wavelength"
                  value={view.harmonic}
                  options={view.wave.harmonics.map((h, i) => [
                    i,
                    lengthText(h.wavelength, view.abscissa),
                  ])}
                  onChange={choose}
                />
              )}
              <h3>{tiltText(view.wave.harmonics[view.harmonic].tilt, view.abscissa)}</h3>
            </div>
            <p className="muted">
              For L = {lengthText(view.wave.harmonics[view.harmonic].wavelength, view.abscissa)},
              from {quantityLabel(analysis.quantity)}. Measured heights only, each against its own
              trend. The phase is left out where the wave is too weak. The tilt is that in the plane
              of the orbit.
            </p>
            <Absentees />
          </div>
        </>
      )}
    </div>
  );
}
