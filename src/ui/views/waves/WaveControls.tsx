import { phrase, plural, t } from '../../../core/language/translate';
import { flagLabel, isDoubt } from '../../../core/inversion/flags';
import { multiplesOf } from '../../../core/numerics/basics';
import { HARMONICS, TRENDS, type WaveAnalysis, type WaveSample } from '../../../core/waves/types';
import { WHOLE_RANGE } from '../../../project/derived/passes';
import { Checkbox, Segments, Select, Slider } from '../../widgets/controls';
import { clockTime } from '../../widgets/dates';
import { translated } from '../../widgets/options';
import { PassPicker } from '../../widgets/PassPicker';
import { SoundingPicker } from '../../widgets/SoundingPicker';
import { changeRange } from '../../state/passes';
import { useProject } from '../../state/project';
import { changeWaves } from '../../state/waveEdits';
import { putAllBack, toggleLeftOut } from './edits';
import { amplitudeText, TREND_NAMES } from '../../figures/waves/labels';
import { QuantityChoice } from '../../widgets/QuantityChoice';
import type { ClickAction } from './WavePlots';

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
  const { fromMs, toMs } = useProject((state) => state.chosen ?? WHOLE_RANGE);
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
          changeRange({ fromMs: i === 0 ? null : times[Math.min(i, to)] }, gesture)
        }
      />
      <Slider
        label={t('To')}
        shown={clockTime(times[to])}
        value={to}
        range={[0, last, 1]}
        onChange={(i, gesture) =>
          changeRange({ toMs: i === last ? null : times[Math.max(i, from)] }, gesture)
        }
      />
    </>
  );
}

interface Props {
  /** Null if there is no fit. */
  analysis: WaveAnalysis | null;
  samples: readonly WaveSample[];
  click: ClickAction;
  onClick: (action: ClickAction) => void;
}

function deviationsOf(analysis: WaveAnalysis | null): Map<string, string> {
  return new Map(
    analysis?.points.map(({ id, value, trend, flags }) => [
      id,
      [
        `Δ ${amplitudeText(value - trend, analysis.quantity)}`,
        ...flags.filter(isDoubt).map(flagLabel),
      ].join(' · '),
    ]),
  );
}

export function WaveControls({ analysis, samples, click, onClick }: Props) {
  const waves = useProject((state) => state.project.settings.waves);
  const leftOut = useProject(
    (state) => state.pass.filter(({ frame }) => frame.leftOutOfWaves).length,
  );
  const doubtful = samples.filter(({ quality }) => quality === 'doubtful').length;
  const isEstimated = samples.some((sample) => sample.positionEstimated && !sample.leftOut);
  const lacksIri = isEstimated || waves.quantity === 'column';
  const abscissa = isEstimated ? 'distance' : waves.abscissa;
  return (
    <aside className="stack" aria-label={t('Wave settings')}>
      <PassPicker />
      <QuantityChoice />
      <Segments
        titled
        label={t('Trend')}
        value={lacksIri ? 'cubic' : waves.trend}
        term="trend"
        options={translated(TREND_CHOICES.filter(([trend]) => !lacksIri || trend === 'cubic'))}
        onChange={(trend) => changeWaves({ trend })}
      />
      {waves.features === 'auto' && (
        <Checkbox
          label={t('Fit beside the structure')}
          checked
          onChange={() => changeWaves({ features: 'none' })}
        />
      )}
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
        value={abscissa}
        term={abscissa === 'mlat' ? 'mlat' : undefined}
        options={translated(ABSCISSAS.filter(([each]) => !isEstimated || each === 'distance'))}
        onChange={(abscissa) => changeWaves({ abscissa })}
      />
      <Range />
      {doubtful > 0 && (
        <Checkbox
          label={plural(
            doubtful,
            'Leave out {count} doubtful sounding',
            'Leave out {count} doubtful soundings',
          )}
          checked={waves.leaveOutDoubtful}
          onChange={(leaveOutDoubtful) => changeWaves({ leaveOutDoubtful })}
        />
      )}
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
