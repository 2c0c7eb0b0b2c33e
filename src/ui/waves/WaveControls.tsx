import { BASE_HEIGHT_KM } from '../../core/inversion/sounding';
import { LIMITS } from '../../core/limits';
import { multiplesOf } from '../../core/numerics/basics';
import { HARMONICS, TRENDS } from '../../core/waves/types';
import type { Settings } from '../../project/schema';
import { Segments, Select, Slider } from '../shared/controls';
import { NumberField } from '../shared/fields';
import { clockTime, counted } from '../shared/format';
import { edit, editSettings, useProject } from '../state/project';
import { TREND_NAMES } from './labels';
import type { ClickAction } from './WavePlots';

const QUANTITIES = [
  ['foF2', 'foF2'],
  ['hmF2', 'hmF2'],
  ['ne', 'N'],
  ['fn', 'fN'],
] as const;
const TREND_CHOICES = TRENDS.map((trend) => [trend, TREND_NAMES[trend]] as const);
const FITS = [
  ['joint', 'Trend and waves together'],
  ['paper', 'Trend, then waves (paper)'],
] as const;
const ABSCISSAS = [
  ['mlat', 'Geomagnetic latitude'],
  ['distance', 'Distance along the track'],
] as const;
const CLICKS = [
  ['open', 'Opens it'],
  ['leaveOut', 'Leaves it out'],
] as const;
const COUNTS = multiplesOf(1, HARMONICS.least, HARMONICS.most).map((n) => [n, String(n)] as const);

export const changeWaves = (part: Partial<Settings['waves']>, gesture?: string): void =>
  editSettings('change the wave fit', (settings) => Object.assign(settings.waves, part), gesture);

/** The first and last soundings to fit. An end that is not cut follows the pass as it grows. */
function Range() {
  const pass = useProject((state) => state.pass);
  const { fromMs, toMs } = useProject((state) => state.project.settings.waves);
  const times = pass.flatMap((entry) => entry.place?.timeMs ?? []);
  if (times.length < 2) return null;
  const last = times.length - 1;
  const from = Math.min(last, times.filter((timeMs) => timeMs < (fromMs ?? -Infinity)).length);
  const to = Math.max(0, last - times.filter((timeMs) => timeMs > (toMs ?? Infinity)).length);
  return (
    <>
      <Slider
        label="From"
        shown={clockTime(times[from])}
        value={from}
        range={[0, last, 1]}
        onChange={(i, gesture) =>
          changeWaves({ fromMs: i === 0 ? null : times[Math.min(i, to)] }, gesture)
        }
      />
      <Slider
        label="To"
        shown={clockTime(times[to])}
        value={to}
        range={[0, last, 1]}
        onChange={(i, gesture) =>
          changeWaves({ toMs: i === last ? null : times[Math.max(i, from)] }, gesture)
        }
      />
    </>
  );
}

const putAllBack = (): void =>
  edit({ label: 'put the points back' }, ({ frames }) => {
    for (const frame of frames) frame.leftOutOfWaves = false;
  });

export function WaveControls({
  click,
  onClick,
}: {
  click: ClickAction;
  onClick: (action: ClickAction) => void;
}) {
  const waves = useProject((state) => state.project.settings.waves);
  const leftOut = useProject(
    (state) => state.project.frames.filter((frame) => frame.leftOutOfWaves).length,
  );
  return (
    <aside className="stack" aria-label="Wave settings">
      <Segments
        titled
        label="Quantity"
        value={waves.quantity}
        options={QUANTITIES}
        onChange={(quantity) => changeWaves({ quantity })}
      />
      {(waves.quantity === 'ne' || waves.quantity === 'fn') && (
        <NumberField
          label="At height"
          unit="km"
          limits={{ low: BASE_HEIGHT_KM, high: LIMITS.altKm.high }}
          value={waves.heightKm}
          onCommit={(heightKm) => changeWaves({ heightKm })}
        />
      )}
      <Segments
        titled
        label="Trend"
        value={waves.trend}
        options={TREND_CHOICES}
        onChange={(trend) => changeWaves({ trend })}
      />
      <Select
        label="Fit"
        value={waves.fit}
        options={FITS}
        onChange={(fit) => changeWaves({ fit })}
      />
      <Segments
        titled
        label="Harmonics"
        value={waves.harmonics}
        options={COUNTS}
        onChange={(harmonics) => changeWaves({ harmonics })}
      />
      <Select
        label="Against"
        value={waves.abscissa}
        options={ABSCISSAS}
        onChange={(abscissa) => changeWaves({ abscissa })}
      />
      <Range />
      <Segments
        titled
        label="A click on a point"
        value={click}
        options={CLICKS}
        onChange={onClick}
      />
      {leftOut > 0 && (
        <button onClick={putAllBack}>Put back {counted(leftOut, 'left-out point')}</button>
      )}
    </aside>
  );
}
