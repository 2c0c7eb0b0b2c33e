// The soundings follow a slider at once. The fit is too slow for that, and comes from a worker.
import { useMemo } from 'react';
import { create } from 'zustand';
import {
  PLANTING_RANGES,
  plantWave,
  type Planting,
  type Station,
} from '../../../core/lab/plantedPass';
import { PAPER_WAVE_SETTINGS, type WaveSettings } from '../../../core/waves/types';
import { Segments } from '../../shared/controls';
import { useJob } from '../../state/usePassResult';
import { labWorker } from '../../workers';
import { inUnit, Sliders } from '../Sliders';
import { WaveFindings } from './WaveFindings';
import { WavePanels } from './WavePanels';

const SLIDERS = {
  amplitudeMhz: {
    label: 'Amplitude',
    shown: inUnit(' MHz', 2),
    hint: 'How far the wave moves foF2. Try 0.',
  },
  wavelengthDeg: {
    label: 'Wavelength',
    shown: inUnit('°', 1),
    hint: 'From crest to crest. 1° is about 120 km.',
  },
  noiseMhz: {
    label: 'Noise',
    shown: inUnit(' MHz', 2),
    hint: 'The random error of each sounding.',
  },
  stepS: {
    label: 'Sampling step',
    shown: inUnit(' s'),
    hint: 'The time between soundings. The satellite flies 1° in about 18 s.',
  },
  lengthDeg: {
    label: 'Pass length',
    shown: inUnit('°'),
    hint: 'A short pass cannot tell a long wave from the trend.',
  },
};

const TRENDS = [
  ['iri', 'IRI model'],
  ['cubic', 'Cubic'],
] as const;
const FITS = [
  ['joint', 'Together'],
  ['paper', 'Trend first'],
] as const;

const usePlanting = create<Planting>(() => ({
  amplitudeMhz: 0.25,
  wavelengthDeg: 10,
  noiseMhz: 0.06,
  stepS: 8,
  lengthDeg: 24,
  seed: 1,
}));

const useFitting = create<WaveSettings>(() => ({ ...PAPER_WAVE_SETTINGS, fit: 'joint' }));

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
      <aside className="stack" aria-label="The wave and the pass">
        <Sliders
          hinted
          texts={SLIDERS}
          ranges={PLANTING_RANGES}
          values={planting}
          onChange={(change) => usePlanting.setState(change)}
        />
        <Segments
          titled
          label="Trend"
          value={settings.trend}
          options={TRENDS}
          onChange={(trend) => useFitting.setState({ trend })}
        />
        <Segments
          titled
          label="Fit the trend and the wave"
          value={settings.fit}
          options={FITS}
          onChange={(fit) => useFitting.setState({ fit })}
        />
        <button onClick={() => usePlanting.setState({ seed: planting.seed + 1 })}>
          Draw new noise
        </button>
      </aside>
      <WavePanels pass={pass} analysis={result?.ok ? result.value : null} />
      <div className="lab-notes stack" tabIndex={0} role="group" aria-label="How it works">
        <p>
          As the satellite flies north, each ionogram gives one foF2. It changes slowly with the
          geomagnetic latitude Φ: that is the <strong>trend</strong>. A wave rides on it. The fit
          does not know what was planted, and must find both from the dots alone.
        </p>
        <p>
          The trend can be IRI, a model of the quiet ionosphere, or a cubic curve. Here the true
          trend has IRI’s shape. A cubic bends more freely, so it can swallow a long wave, above all
          if it is fitted first. <strong>P</strong> is the share of the variation about the trend
          that the wave leaves unexplained.
        </p>
      </div>
      <div className="lab-notes stack fades" tabIndex={0} role="group" aria-label="Results">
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
