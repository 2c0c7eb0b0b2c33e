import { useCallback, useRef, type PointerEvent, type ReactNode } from 'react';
import { t } from '../../../core/language/translate';
import { clamp } from '../../../core/numerics/basics';
import type { WaveAssessment } from '../../../core/waves/assess';
import type { WaveAnalysis } from '../../../core/waves/types';
import { isSimulated } from '../../../project/document';
import type { Figure, Palette } from '../../widgets/plot/figure';
import { Plot } from '../../widgets/plot/Plot';
import { frameNamed, openFrame, useProject } from '../../state/project';
import { toggleLeftOut } from './edits';
import { trendFigure, waveFigure } from '../../figures/waves/along';
import { scanFigure } from '../../figures/waves/byWavelength';
import { MARGIN } from '../../figures/waves/common';
import { hold, inRows, useHeld } from '../../state/heldWavelengths';

export type ClickAction = 'open' | 'leaveOut';

function act(name: unknown, action: ClickAction): void {
  const frame = frameNamed(name);
  if (!frame) return;
  if (action === 'open') openFrame(frame.id);
  else toggleLeftOut(frame);
}

/** A drag anywhere on the plot inside takes the nearest harmonic's wavelength along. */
function WavelengthDrag({ analysis, children }: { analysis: WaveAnalysis; children: ReactNode }) {
  const row = useRef<number | null>(null);

  function wavelengthAt(event: PointerEvent): number {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const share = clamp((event.clientX - left - MARGIN.l) / (width - MARGIN.l - MARGIN.r), 0, 1);
    const { shortest, longest } = analysis.wavelengthRange;
    return clamp(shortest * (longest / shortest) ** share, shortest, longest);
  }

  return (
    <div
      className="wavelength-drag"
      title={t('Drag to set a wavelength by hand')}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
        const at = wavelengthAt(event);
        const away = inRows(analysis.harmonics, useHeld.getState().held).map((h) =>
          Math.abs(Math.log(h.wavelength / at)),
        );
        row.current = away.indexOf(Math.min(...away));
      }}
      onPointerMove={(event) => {
        if (row.current !== null) hold(row.current, wavelengthAt(event));
      }}
      onLostPointerCapture={() => (row.current = null)}
    >
      {children}
    </div>
  );
}

export function WavePlot<Assessment>(props: {
  label: string;
  analysis: WaveAnalysis;
  assessment: Assessment;
  draw: (
    analysis: WaveAnalysis,
    simulated: boolean,
    palette: Palette,
    assessment: Assessment,
  ) => Figure;
  click?: ClickAction;
}) {
  const { label, analysis, assessment, draw, click } = props;
  const simulated = useProject((state) => isSimulated(state.project));
  const figure = useCallback(
    (palette: Palette) => draw(analysis, simulated, palette, assessment),
    [draw, analysis, simulated, assessment],
  );
  return (
    <Plot
      {...{ label, figure }}
      onPick={
        click && ((point, event) => act(point.customdata, event.shiftKey ? 'leaveOut' : click))
      }
    />
  );
}

/** The fit is drawn at once, and its rival joins it when the assessment comes. */
export function WavePlots(props: {
  analysis: WaveAnalysis;
  assessment: WaveAssessment | null;
  click: ClickAction;
}) {
  const { analysis, click } = props;
  const assessment = props.assessment?.rival ? props.assessment : null;
  return (
    <div className="wave-plots fades">
      <div>
        <WavePlot
          label={t('Data and trend')}
          draw={trendFigure}
          assessment={null}
          {...{ analysis, click }}
        />
      </div>
      <WavelengthDrag analysis={analysis}>
        <WavePlot
          label={t('Residual power against wavelength')}
          draw={scanFigure}
          analysis={analysis}
          assessment={null}
        />
      </WavelengthDrag>
      <div>
        <WavePlot
          label={t('Deviations and fitted wave')}
          draw={waveFigure}
          {...{ analysis, assessment, click }}
        />
      </div>
    </div>
  );
}
