import { phrase, plural, t } from '../../../core/language/translate';
import { BASE_HEIGHT_KM } from '../../../core/inversion/sounding';
import { LIMITS } from '../../../core/limits';
import { multiplesOf } from '../../../core/numerics/basics';
import { HARMONICS, TRENDS, type WaveAnalysis } from '../../../core/waves/types';
import { Checkbox, Segments, Select, Slider } from '../../widgets/controls';
import { clockTime } from '../../widgets/dates';
import { NumberField } from '../../widgets/fields';
import { translated } from '../../widgets/options';
import { SoundingPicker } from '../../widgets/SoundingPicker';
import { useProject } from '../../state/project';
import { changeWaves, putAllBack, toggleLeftOut } from './edits';
import { amplitudeText, TREND_NAMES } from '../../figures/waves/labels';
import type { ClickAction } from './WavePlots';

const QUANTITIES = [
  ['foF2', 'foF2'],
  ['hmF2', 'hmF2'],
  ['ne', 'N'],
  ['fn', 'fN'],
] as const;
const QUANTITY_TERMS = { foF2: 'foF2', hmF2: 'hmF2', ne: 'N', fn: 'fN' } as const;
const TREND_CHOICES = TRENDS.map((trend) => [trend, TREND_NAMES[trend]] as const);
const FITS = [
  ['joint', phrase('Trend and waves together')],
  ['paper', phrase('Trend, then waves (paper)')],
] as const;
const ABSCISSAS = [
  ['mlat', phrase('Geomagnetic latitude')],
  ['distance', phrase('Distance along the track')],
] as const;
const CLICKS = [
  ['open', phrase('Opens it')],
  ['leaveOut', phrase('Leaves it out')],
] as const;
const COUNTS = multiplesOf(1, HARMONICS.least, HARMONICS.most).map((n) => [n, String(n)] as const);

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
        label={t('From')}
        shown={clockTime(times[from])}
        value={from}
        range={[0, last, 1]}
        onChange={(i, gesture) =>
          changeWaves({ fromMs: i === 0 ? null : times[Math.min(i, to)] }, gesture)
        }
      />
      <Slider
        label={t('To')}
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

interface Props {
  /** Null if there is no fit. */
  analysis: WaveAnalysis | null;
  click: ClickAction;
  onClick: (action: ClickAction) => void;
}

function deviationsOf(analysis: WaveAnalysis | null): Map<string, string> {
  return new Map(
    analysis?.points.map(({ id, value, trend }) => [
      id,
      `Δ ${amplitudeText(value - trend, analysis.quantity)}`,
    ]),
  );
}

export function WaveControls({ analysis, click, onClick }: Props) {
  const waves = useProject((state) => state.project.settings.waves);
  const leftOut = useProject(
    (state) => state.project.frames.filter((frame) => frame.leftOutOfWaves).length,
  );
  return (
    <aside className="stack" aria-label={t('Wave settings')}>
      <Segments
        titled
        label={t('Quantity')}
        value={waves.quantity}
        term={QUANTITY_TERMS[waves.quantity]}
        options={QUANTITIES}
        onChange={(quantity) => changeWaves({ quantity })}
      />
      {(waves.quantity === 'ne' || waves.quantity === 'fn') && (
        <NumberField
          label={t('At height')}
          unit={t('km')}
          limits={{ low: BASE_HEIGHT_KM, high: LIMITS.altKm.high }}
          value={waves.heightKm}
          onCommit={(heightKm) => changeWaves({ heightKm })}
        />
      )}
      <Segments
        titled
        label={t('Trend')}
        value={waves.trend}
        term="trend"
        options={translated(TREND_CHOICES)}
        onChange={(trend) => changeWaves({ trend })}
      />
      <Select
        label={t('Fit')}
        value={waves.fit}
        term="jointFit"
        options={translated(FITS)}
        onChange={(fit) => changeWaves({ fit })}
      />
      <Segments
        titled
        label={t('Harmonics')}
        value={waves.harmonics}
        term="harmonic"
        options={COUNTS}
        onChange={(harmonics) => changeWaves({ harmonics })}
      />
      <Select
        label={t('Against')}
        value={waves.abscissa}
        term={waves.abscissa === 'mlat' ? 'mlat' : undefined}
        options={translated(ABSCISSAS)}
        onChange={(abscissa) => changeWaves({ abscissa })}
      />
      <Range />
      <Segments
        titled
        label={t('A click on a point')}
        value={click}
        options={translated(CLICKS)}
        onChange={onClick}
      />
      <SoundingPicker details={deviationsOf(analysis)}>
        {(frame) => (
          <Checkbox
            label={t('Leave out of the fit')}
            checked={frame.leftOutOfWaves}
            onChange={() => toggleLeftOut(frame)}
          />
        )}
      </SoundingPicker>
      {leftOut > 0 && (
        <button onClick={putAllBack}>
          {plural(leftOut, 'Put back {count} point', 'Put back {count} points')}
        </button>
      )}
    </aside>
  );
}
