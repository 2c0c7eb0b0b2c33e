import type { PlantedPass } from '../../../../core/lab/plantedPass';
import { fixed } from '../../../../core/language/numbers';
import { t } from '../../../../core/language/translate';
import type { WaveAnalysis } from '../../../../core/waves/types';
import { axisAround, Chart } from '../chart/Chart';
import { Line, Marks, type Pair } from '../chart/marks';
import { Panel } from '../chart/Panel';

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
    t('Geomagnetic latitude Φ, °'),
    truth.map((at) => at.mlatDeg),
    1,
  );
  return (
    <>
      <Panel
        title={t('Along the pass')}
        legend={[
          { className: 'measured', text: t('Soundings'), glyph: 'dot' },
          { className: 'muted thin', text: t('Truth') },
          { className: 'fitted dashed', text: t('Fitted trend') },
        ]}
        table={() => ({
          head: ['Φ, °', t('foF2, MHz'), t('True foF2, MHz')],
          rows: samples.map((at) =>
            [at.mlatDeg, at.value, at.trueMhz].map((value) => fixed(value, 2)),
          ),
        })}
      >
        {(size) => (
          <Chart
            label={t('foF2 against geomagnetic latitude')}
            {...{ size, x }}
            y={axisAround(
              t('foF2, MHz'),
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
        title={t('Less the trend')}
        legend={[
          { className: 'measured', text: t('Soundings'), glyph: 'dot' },
          { className: 'pale thick', text: t('Planted wave') },
          { className: 'fitted', text: t('Fitted wave') },
        ]}
        table={() => ({
          head: ['Φ, °', t('Fitted trend, MHz'), t('foF2 − trend, MHz'), t('Fitted wave, MHz')],
          rows: points.map((p) =>
            [p.x, p.trend, p.value - p.trend, p.wave].map((v) => fixed(v, 2)),
          ),
        })}
      >
        {(size) => (
          <Chart
            label={t('The planted and the fitted wave against geomagnetic latitude')}
            {...{ size, x }}
            y={axisAround(t('foF2 − trend, MHz'), ys(planted, left), 1)}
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
