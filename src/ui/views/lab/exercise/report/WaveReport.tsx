import {
  crestErrorDeg,
  type MarkedFrame,
  type MarkedWave,
} from '../../../../../core/lab/exercise/marking';
import { trueWaveAt } from '../../../../../core/lab/exercise/truth';
import { fixed } from '../../../../../core/language/numbers';
import { phrase, t } from '../../../../../core/language/translate';
import { evenSteps } from '../../../../../core/numerics/interpolate';
import { describeWaveProblem } from '../../../../../core/waves/messages';
import { describeVerdict } from '../../../../../core/waves/verdict';
import { axisAround } from '../../chart/Chart';
import { Line, Marks, type Pair } from '../../chart/marks';
import { Table } from '../../chart/Table';
import { Figure } from './Figure';
import { compared, NONE, orNone } from './numbers';

const FIT_NOTES = {
  iri: {
    joint: phrase('The wave in foF2 was fitted together with an IRI trend.'),
    paper: phrase('An IRI trend was fitted first, then the wave in foF2.'),
  },
  cubic: {
    joint: phrase('The wave in foF2 was fitted together with a cubic trend.'),
    paper: phrase('A cubic trend was fitted first, then the wave in foF2.'),
  },
};

/** What the student set in Waves, or why that gives no wave to mark. */
function fitRemarks({ found }: MarkedWave): string[] {
  if (!found)
    return [t('The task is the wave in foF2 against Φ, and Waves is set to something else.')];
  if (!found.ok) return [describeWaveProblem(found.problem)];
  const { trend, fit, harmonics, points } = found.value;
  const leftOut = points.filter((point) => point.leftOut).length;
  return [
    t(FIT_NOTES[trend][fit]),
    harmonics.length > 1 &&
      t('Harmonics fitted: {count}. The strongest is marked.', { count: harmonics.length }),
    harmonics.some(({ held }) => held) &&
      t('A wavelength was held by hand. The project file does not keep it.'),
    leftOut > 0 && t('Soundings left out of the fit: {count}.', { count: leftOut }),
  ].filter((remark) => remark !== false);
}

function rowsOf({ truth, found, faultless }: MarkedWave): string[][] {
  const [own, best] = [found, faultless].map((fit) => (fit?.ok ? fit.value.harmonics[0] : null));
  // Any crest stands for all, so the one nearest the true crest is shown.
  const [ownCrest, bestCrest] = [own, best].map((harmonic) =>
    harmonic ? truth.crestDeg + crestErrorDeg(truth, harmonic.crest) : undefined,
  );
  const row = (name: string, value: number, digits: number, mine?: number, ideal?: number) => [
    name,
    ...compared(mine, value, digits),
    orNone(ideal, digits),
  ];
  const amplitude = row(
    t('Amplitude, MHz'),
    truth.amplitudeMhz,
    2,
    own?.amplitude,
    best?.amplitude,
  );
  if (truth.amplitudeMhz === 0) {
    const wavelengths = [orNone(own?.wavelength, 1), NONE, NONE, orNone(best?.wavelength, 1)];
    return [amplitude, [t('Wavelength, °'), ...wavelengths]];
  }
  return [
    amplitude,
    row(t('Wavelength, °'), truth.wavelengthDeg, 1, own?.wavelength, best?.wavelength),
    row(t('Crest at Φ, °'), truth.crestDeg, 1, ownCrest, bestCrest),
  ];
}

export function WaveReport({ wave, frames }: { wave: MarkedWave; frames: readonly MarkedFrame[] }) {
  const { truth, found, verdict } = wave;
  const { points = [], curves } = found?.ok ? found.value : {};
  const places = frames.map((frame) => frame.truth.mlatDeg);
  const planted = evenSteps(places[0], places[places.length - 1], 240).map((deg): Pair => [
    deg,
    trueWaveAt(truth, deg),
  ]);
  const own = points.filter((p) => !p.leftOut).map((p): Pair => [p.x, p.value - p.trend]);
  const fitted = curves?.x.map((x, i): Pair => [x, curves.wave[i]]) ?? [];
  const values = [...planted, ...own].map(([, mhz]) => mhz);
  return (
    <div className="figures">
      <div>
        <Table
          label={t('Wave')}
          head={[t('Wave'), t('Your value'), t('True value'), t('Your error'), t('Faultless fit')]}
          rows={rowsOf(wave)}
        />
        <ul className="remarks">
          {fitRemarks(wave).map((remark) => (
            <li key={remark}>{remark}</li>
          ))}
          {verdict && <li>{describeVerdict(verdict)}</li>}
          {truth.amplitudeMhz === 0 && (
            <li>{t('No wave was planted. A fit finds one in any noise.')}</li>
          )}
          <li>
            {t(
              'The faultless fit is the same fit to every true foF2. Its error comes from the method, the sampling and the layer’s own unevenness, not from your digitizing.',
            )}
          </li>
        </ul>
      </div>
      <Figure
        label={t('Your wave and the true one')}
        legend={[
          { className: 'measured', text: t('Your foF2 less the trend'), glyph: 'dot' },
          { className: 'fitted dashed', text: t('Your wave') },
          { className: '', text: t('True wave') },
        ]}
        x={axisAround(t('Geomagnetic latitude Φ, °'), places, 1)}
        y={axisAround(t('foF2 − trend, MHz'), values, 0.4)}
        table={{
          head: ['Φ, °', t('Your foF2 less the trend, MHz'), t('True wave, MHz')],
          rows: own.map(([deg, mhz]) => [deg, mhz, trueWaveAt(truth, deg)].map((v) => fixed(v, 2))),
        }}
      >
        {(scale) => (
          <>
            <Line scale={scale} className="" pairs={planted} />
            <Line scale={scale} className="fitted dashed" pairs={fitted} />
            <Marks scale={scale} className="measured" glyph="dot" pairs={own} />
          </>
        )}
      </Figure>
    </div>
  );
}
