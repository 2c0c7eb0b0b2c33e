import { PICTURE } from '../../../../core/lab/picture';
import { pulsesAt, type Pulse, type Scene } from '../../../../core/lab/scene';
import { fixed } from '../../../../core/language/numbers';
import { phrase, t } from '../../../../core/language/translate';
import { multiplesOf } from '../../../../core/numerics/basics';
import { MODES } from '../../../../core/physics/plasma';
import type { LocalFrequency } from '../../../../core/physics/resonances';
import { stacked } from '../../../figures/ionogram/overlay';
import { Chart, type Scale } from '../chart/Chart';
import { Line, Marks, tracePairs, type LegendEntry } from '../chart/marks';
import { Panel } from '../chart/Panel';
import type { TableData } from '../chart/Table';
import { Picture } from './Picture';

const X = { from: PICTURE.lowMhz, to: PICTURE.highMhz, log: true };
const Y = { from: PICTURE.deepestKm, to: 0 };

const STROKES = { X: 'X', O: 'O dashed', Z: 'Z dotted' };
/** Each mode's bar stands a little to the side, so that the three do not hide each other. */
const BAR_SHIFTS_PX = { X: 5, O: 0, Z: -5 };
const NAME_WIDTH_PX = 26;

const MEANINGS: Record<LocalFrequency['kind'], string> = {
  cutoff: phrase('A trace starts here.'),
  plasma: phrase('Plasma resonance; O starts here.'),
  upperHybrid: phrase('Upper hybrid resonance.'),
  gyro: phrase('Gyroresonance.'),
  zInfinity: phrase('Z ends here.'),
};

function tableOf(scene: Scene): TableData {
  const sweep = multiplesOf(0.5, 0.5, scene.plasma.foF2Mhz + 1).map((mhz) => ({
    mhz,
    cells: pulsesAt(scene, mhz).map((p) =>
      p.fate === 'reflects' ? fixed(p.virtualDepthKm, 0) : t('no echo'),
    ),
  }));
  const marks = scene.local.map(({ symbol, kind, frequencyMhz }) => ({
    mhz: frequencyMhz,
    cells: [`${symbol}: ${t(MEANINGS[kind])}`],
  }));
  return {
    head: [t('Frequency, MHz'), ...MODES.map((mode) => t('Virtual depth of {mode}, km', { mode }))],
    rows: [...sweep, ...marks]
      .sort((a, b) => a.mhz - b.mhz)
      .map(({ mhz, cells }) => [fixed(mhz, 2), ...cells]),
  };
}

/** Each resonance is named below its spike, lower down where a neighbour's name is in the way. */
function spikeNames({ local }: Scene, scale: Scale) {
  const names = local.flatMap(({ symbol, kind, frequencyMhz }) =>
    kind === 'cutoff' || kind === 'zInfinity' || frequencyMhz < X.from
      ? []
      : { symbol, x: scale.x(frequencyMhz), y: scale.y(kind === 'gyro' ? 850 : 1150) },
  );
  return stacked(names);
}

function Names({ scene, scale }: { scene: Scene; scale: Scale }) {
  return (
    <>
      {scene.echoes.map(({ trace }) => {
        const { mode, frequencyMhz, depthKm } = trace[trace.length - 1];
        const y = Math.min(scale.height - 6, scale.y(depthKm) + 18);
        return (
          <g key={mode}>
            <Line scale={scale} className={STROKES[mode]} pairs={tracePairs(trace)} />
            <text
              className={`name ${mode}`}
              x={scale.x(frequencyMhz) + 2 * BAR_SHIFTS_PX[mode]}
              y={y}
            >
              {mode}
            </text>
          </g>
        );
      })}
      {spikeNames(scene, scale).map(({ symbol, x, y }) => (
        <g key={symbol} className="muted">
          <path className="line thin dotted" d={`M${x},0V${y - 11}`} />
          <text className="name" x={Math.max(x, NAME_WIDTH_PX / 2)} y={y}>
            {symbol}
          </text>
        </g>
      ))}
    </>
  );
}

interface Props {
  scene: Scene;
  pulses: readonly Pulse[];
  noisePercent: number;
  frequencyMhz: number;
  named: boolean;
  onPoint: (frequencyMhz: number) => void;
}

export function IonogramPanel({
  scene,
  pulses,
  noisePercent,
  frequencyMhz,
  named,
  onPoint,
}: Props) {
  const legend: LegendEntry[] = [
    ...MODES.map((mode): LegendEntry => ({ className: STROKES[mode], text: mode })),
    { className: 'thick', text: t('From true to virtual depth') },
  ];
  return (
    <Panel title={t('Ionogram')} legend={legend} table={() => tableOf(scene)}>
      {(size) => (
        <>
          <Picture {...{ scene, noisePercent }} />
          <Chart
            label={t('Virtual depth against frequency')}
            x={{ ...X, title: t('Frequency, MHz') }}
            y={{ ...Y, title: t('Virtual depth, km') }}
            {...{ size, onPoint }}
          >
            {(scale) => (
              <>
                {named && <Names {...{ scene, scale }} />}
                <path className="line thin" d={`M${scale.x(frequencyMhz)},0V${scale.height}`} />
                {pulses.map((pulse) => {
                  if (pulse.fate !== 'reflects') return null;
                  const { mode, trueDepthKm, virtualDepthKm } = pulse;
                  const x = scale.x(frequencyMhz) + BAR_SHIFTS_PX[mode];
                  const bar = `M${x},${scale.y(trueDepthKm)}V${scale.y(virtualDepthKm)}`;
                  return (
                    <g key={mode} className={mode}>
                      <path className="line thick" d={bar} />
                      <Marks
                        scale={scale}
                        className=""
                        glyph={mode}
                        pairs={[[frequencyMhz, virtualDepthKm]]}
                      />
                    </g>
                  );
                })}
              </>
            )}
          </Chart>
        </>
      )}
    </Panel>
  );
}
