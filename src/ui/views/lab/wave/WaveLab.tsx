// The soundings follow a slider at once. The fit is too slow for that, and comes from a worker.
import { memo, useMemo } from 'react';
import { create } from 'zustand';
import {
  PLANTING_RANGES,
  plantWave,
  type Planting,
  type Station,
} from '../../../../core/lab/plantedPass';
import { phrase, t } from '../../../../core/language/translate';
import { PAPER_WAVE_SETTINGS, type WaveSettings } from '../../../../core/waves/types';
import { Checkbox, Segments } from '../../../widgets/controls';
import { useJob } from '../../../state/usePassResult';
import { labWorker } from '../../../state/workers';
import { Prose } from '../Prose';
import { inDegrees, inMhz, inSeconds, Sliders } from '../Sliders';
import { WaveFindings } from './WaveFindings';
import { WavePanels } from './WavePanels';

const SLIDERS = {
  amplitudeMhz: {
    label: phrase('Amplitude'),
    shown: inMhz,
    hint: phrase('How far the wave moves foF2. Try 0.'),
  },
  wavelengthDeg: {
    label: phrase('Wavelength'),
    shown: inDegrees(1),
    hint: phrase('From crest to crest. 1° is about 120 km.'),
  },
  troughMhz: {
    label: phrase('Trough'),
    shown: inMhz,
    hint: phrase('A lone dip that is no wave. Try 1.5.'),
  },
  noiseMhz: {
    label: phrase('Noise'),
    shown: inMhz,
    hint: phrase('The random error of each sounding.'),
  },
  stepS: {
    label: phrase('Sampling step'),
    shown: inSeconds,
    hint: phrase('The time between soundings. The satellite flies 1° in about 19 s.'),
  },
  lengthDeg: {
    label: phrase('Pass length'),
    shown: inDegrees(0),
    hint: phrase('A short pass cannot tell a long wave from the trend.'),
  },
};

const usePlanting = create<Planting>(() => ({
  amplitudeMhz: 0.25,
  wavelengthDeg: 10,
  troughMhz: 0,
  noiseMhz: 0.06,
  stepS: 8,
  lengthDeg: 24,
  seed: 1,
}));

const useFitting = create<WaveSettings>(() => ({ ...PAPER_WAVE_SETTINGS, fit: 'joint' }));

/** Kept out of each slider move's redraw. */
const HowItWorks = memo(() => (
  <div className="lab-notes stack" tabIndex={0} role="group" aria-label={t('How it works')}>
    <p>
      <Prose
        terms={['foF2', 'mlat', 'trend']}
        text={t(
          'As the satellite flies north, each ionogram gives one [foF2]. It changes slowly with the geomagnetic latitude [Φ]: that is the [trend]. A wave rides on it. The fit does not know what was planted, and must find both from the dots alone.',
        )}
      />
    </p>
    <p>
      <Prose
        terms={['iri', 'residualPower']}
        text={t(
          'Here the true trend has the shape of the model [IRI]. A cubic curve bends more freely, so it can swallow a long wave, above all if it is fitted first. The smaller [P] is, the more of the variation the wave explains.',
        )}
      />
    </p>
  </div>
));

function Bench({ track }: { track: readonly Station[] }) {
  const planting = usePlanting();
  const settings = useFitting();
  const pass = useMemo(() => plantWave(track, planting), [track, planting]);
  const { result, busy } = useJob(
    useMemo(
      () => () => labWorker.call(async (worker) => worker.analyseWaves(pass.samples, settings)),
      [pass, settings],
    ),
  );
  return (
    <div className="lab-bench" aria-busy={busy}>
      <aside className="stack" aria-label={t('The wave and the pass')}>
        <Sliders
          hinted
          texts={SLIDERS}
          ranges={PLANTING_RANGES}
          values={planting}
          onChange={(change) => usePlanting.setState(change)}
        />
        <Segments
          titled
          label={t('Trend')}
          value={settings.trend}
          term="trend"
          options={[
            ['iri', t('IRI model')],
            ['cubic', t('Cubic curve')],
          ]}
          onChange={(trend) => useFitting.setState({ trend })}
        />
        <Segments
          titled
          label={t('Fit the trend and the wave')}
          value={settings.fit}
          options={[
            ['joint', t('Both together')],
            ['paper', t('Trend first')],
          ]}
          onChange={(fit) => useFitting.setState({ fit })}
        />
        {(planting.troughMhz > 0 || settings.features === 'auto') && (
          <Checkbox
            label={t('Fit beside the structure')}
            checked={settings.features === 'auto'}
            onChange={(on) => useFitting.setState({ features: on ? 'auto' : 'none' })}
          />
        )}
        <button onClick={() => usePlanting.setState({ seed: planting.seed + 1 })}>
          {t('Draw new noise')}
        </button>
      </aside>
      <WavePanels pass={pass} analysis={result?.ok ? result.value : null} />
      <HowItWorks />
      <div className="lab-notes stack fades" tabIndex={0} role="group" aria-label={t('Results')}>
        {result && <WaveFindings {...{ planting, pass, result, busy }} />}
      </div>
    </div>
  );
}

const loadTrack = (): Promise<Station[]> => labWorker.call((worker) => worker.quietTrack());

export function WaveLab() {
  const { result: track } = useJob(loadTrack);
  return track ? <Bench track={track} /> : <div className="placeholder" />;
}
