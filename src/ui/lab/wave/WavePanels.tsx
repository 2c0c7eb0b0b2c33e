import type { PlantedPass } from '../../../core/lab/plantedPass';
import type { WaveAnalysis } from '../../../core/waves/types';
import { fixed } from '../../shared/format';
import { ABSCISSAS } from '../../waves/labels';
import { axisAround, Chart } from '../chart/Chart';
import { Line, Marks, type Pair } from '../chart/marks';
import { Panel } from '../chart/Panel';

const SERIES_LEGEND = [
  ['measured', 'Soundings', 'dot'],
  ['muted thin', 'Truth'],
  ['fitted dashed', 'Fitted trend'],
] as const;

const WAVE_LEGEND = [
  ['measured', 'Soundings', 'dot'],
  ['pale thick', 'Planted wave'],
  ['fitted', 'Fitted wave'],
] as const;

const ys = (...series: Pair[][]): number[] => series.flat().map(([, y]) => y);

interface Props {
  pass: PlantedPass;
  analysis: WaveAnalysis | null;
}

export function WavePanels({ pass: { truth, samples }, analysis }: Props) {
  const { curves, points = [] } = analysis ?? {};
  const curve = (values?: number[]): Pair[] => curves?.x.map((x, i) => [x, values?.[i] ?? 0]) ?? [];
  const whole = truth.map((at): Pair => [at.mlatDeg, at.quietMhz + at.waveMhz]);
  const planted = truth.map((at): Pair => [at.mlatDeg, at.waveMhz]);
  const sounded = samples.map((sample): Pair => [sample.mlatDeg, sample.value]);
  const left = points.map((point): Pair => [point.x, point.value - point.trend]);
  const x = axisAround(
    ABSCISSAS.mlat.title,
    truth.map((at) => at.mlatDeg),
    1,
  );
  return (
    <>
      <Panel
        title="Along the pass"
        legend={SERIES_LEGEND}
        table={() => ({
          head: ['Φ, °', 'foF2, MHz'],
          rows: sounded.map((pair) => pair.map((value) => fixed(value, 2))),
        })}
      >
        {(size) => (
          <Chart
            label="foF2 against geomagnetic latitude"
            {...{ size, x }}
            y={axisAround(
              'foF2, MHz',
              [...ys(whole, sounded), ...truth.map((at) => at.quietMhz)],
              1,
            )}
          >
            {(scale) => (
              <>
                <Line scale={scale} className="muted thin" pairs={whole} />
                <Line scale={scale} className="fitted dashed fades" pairs={curve(curves?.trend)} />
                <Marks scale={scale} className="measured" glyph="dot" pairs={sounded} />
              </>
            )}
          </Chart>
        )}
      </Panel>
      <Panel
        title="Less the trend"
        legend={WAVE_LEGEND}
        table={() => ({
          head: ['Φ, °', 'Fitted trend, MHz', 'foF2 − trend, MHz', 'Fitted wave, MHz'],
          rows: points.map((p) =>
            [p.x, p.trend, p.value - p.trend, p.wave].map((v) => fixed(v, 2)),
          ),
        })}
      >
        {(size) => (
          <Chart
            label="The planted and the fitted wave against geomagnetic latitude"
            {...{ size, x }}
            y={axisAround('foF2 − trend, MHz', ys(planted, left), 1)}
          >
            {(scale) => (
              <>
                <Line scale={scale} className="pale thick" pairs={planted} />
                <Line scale={scale} className="fitted fades" pairs={curve(curves?.wave)} />
                <Marks scale={scale} className="measured fades" glyph="dot" pairs={left} />
              </>
            )}
          </Chart>
        )}
      </Panel>
    </>
  );
}
