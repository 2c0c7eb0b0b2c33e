import { profileBetween, SCENE_RANGES, type Pulse, type Scene } from '../../../../core/lab/scene';
import { fixed, scientific } from '../../../../core/language/numbers';
import { t } from '../../../../core/language/translate';
import { densityM3 } from '../../../../core/physics/plasma';
import { Chart } from '../chart/Chart';
import { Line, Marks, profilePairs } from '../chart/marks';
import { Panel } from '../chart/Panel';
import type { TableData } from '../chart/Table';

const X = { from: 0, to: SCENE_RANGES.foF2Mhz[1] + 1 };
const Y = { from: 0, to: SCENE_RANGES.altKm[1] + 100 };
const LOWEST_KM = 100;

/** Where each pulse's path is drawn across the plot. */
const LANES = { X: 0.84, O: 0.9, Z: 0.96 };

const tableOf = (scene: Scene): TableData => ({
  head: [t('Height, km'), t('fN, MHz'), t('Electron density, m⁻³')],
  rows: profileBetween(scene, scene.plasma.altKm, scene.plasma.hmF2Km, 14).map((at) => [
    fixed(at.heightKm, 0),
    fixed(at.fnMhz, 2),
    scientific(densityM3(at.fnMhz), 2),
  ]),
});

export function ProfilePanel({ scene, pulses }: { scene: Scene; pulses: readonly Pulse[] }) {
  const { foF2Mhz, hmF2Km, scaleHeightKm, altKm } = scene.plasma;
  const topside = profileBetween(scene, hmF2Km, altKm, 60);
  const lowestKm = Math.max(LOWEST_KM, hmF2Km - 3 * scaleHeightKm);
  const hidden = profileBetween(scene, lowestKm, hmF2Km, 20);
  const legend = [
    { className: '', text: t('Topside') },
    { className: 'muted dotted', text: t('Hidden below the peak') },
    { className: 'pale dashed', text: t('On to the virtual depth') },
  ];
  return (
    <Panel title={t('Profile')} legend={legend} table={() => tableOf(scene)}>
      {(size) => (
        <Chart
          label={t('Plasma frequency against height')}
          size={size}
          x={{ ...X, title: t('Plasma frequency fN, MHz') }}
          y={{ ...Y, title: t('Height, km') }}
        >
          {(scale) => (
            <>
              <Line scale={scale} className="muted dotted" pairs={profilePairs(hidden)} />
              <Line scale={scale} className="" pairs={profilePairs(topside)} />
              <path className="line thin dashed" d={`M0,${scale.y(altKm)}H${scale.width}`} />
              <text className="name" x={scale.width / 2} y={scale.y(altKm) - 5}>
                {t('Satellite')}
              </text>
              <Marks scale={scale} className="" glyph="dot" pairs={[[foF2Mhz, hmF2Km]]} />
              <text className="name to-left" x={scale.x(foF2Mhz) - 14} y={scale.y(hmF2Km) + 4}>
                {t('Peak')}
              </text>
              {pulses.map((pulse) => {
                if (pulse.fate !== 'reflects' && pulse.fate !== 'passes_through') return null;
                const lane = LANES[pulse.mode] * X.to;
                const endKm = pulse.fate === 'reflects' ? pulse.heightKm : 0;
                const [x, y] = [scale.x(lane), scale.y(endKm)];
                return (
                  <g key={pulse.mode} className={pulse.mode}>
                    <text className="name" x={x} y={scale.y(altKm) - 5}>
                      {pulse.mode}
                    </text>
                    <path className="line" d={`M${x},${scale.y(altKm)}V${y}m-4-7l4 7l4-7`} />
                    {pulse.fate === 'reflects' && (
                      <>
                        <path
                          className="line pale dashed"
                          d={`M${x},${y}V${scale.y(altKm - pulse.virtualDepthKm)}`}
                        />
                        <path
                          className="line pale"
                          d={`M${x - 5},${scale.y(altKm - pulse.virtualDepthKm)}h10`}
                        />
                        <path
                          className="line thin dotted"
                          d={`M${x},${y}H${scale.x(pulse.fnMhz)}`}
                        />
                        <Marks
                          scale={scale}
                          className=""
                          glyph={pulse.mode}
                          pairs={[[pulse.fnMhz, endKm]]}
                        />
                      </>
                    )}
                  </g>
                );
              })}
            </>
          )}
        </Chart>
      )}
    </Panel>
  );
}
