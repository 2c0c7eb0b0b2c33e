// All of this runs on the main thread. It takes a few milliseconds, and a worker's answer would
// come a frame after the slider's own move.
import { memo, useMemo } from 'react';
import { create } from 'zustand';
import { PICTURE } from '../../../../core/lab/picture';
import { pulsesAt, SCENE_RANGES, sceneOf, type Plasma } from '../../../../core/lab/scene';
import { t } from '../../../../core/language/translate';
import { Checkbox, Slider } from '../../../widgets/controls';
import { Prose } from '../Prose';
import { inMhz, IONOGRAM_SLIDERS, Sliders } from '../Sliders';
import { IonogramPanel } from './IonogramPanel';
import { ProfilePanel } from './ProfilePanel';
import { PulseTable } from './PulseTable';

interface State {
  plasma: Plasma;
  noisePercent: number;
  frequencyMhz: number;
  named: boolean;
}

const useLab = create<State>(() => ({
  plasma: { foF2Mhz: 7, hmF2Km: 300, scaleHeightKm: 55, altKm: 960, latDeg: 40 },
  noisePercent: 20,
  frequencyMhz: 4,
  named: true,
}));

const { noisePercent: NOISE_SLIDER, ...PLASMA_SLIDERS } = IONOGRAM_SLIDERS;
const FREQUENCY_RANGE = [PICTURE.lowMhz, PICTURE.highMhz, 0.02] as const;

const pointAt = (mhz: number): void => useLab.setState({ frequencyMhz: Math.round(mhz * 50) / 50 });

/** Kept out of each slider move's redraw. */
const HowItWorks = memo(() => (
  <div className="lab-notes stack" tabIndex={0} role="group" aria-label={t('How it works')}>
    <p>
      <Prose
        terms={['virtualDepth', 'trueDepth']}
        text={t(
          'The satellite sends radio pulses down, each at a higher frequency. A pulse turns back where the electrons are dense enough, so higher ones go deeper. The ionogram shows how long each echo took, as a [virtual depth]. Plasma slows the pulse, so the [true depth] is less.',
        )}
      />
    </p>
    <p>
      <Prose
        terms={['modes', 'cutoff', 'cusp', 'resonance', 'fN', 'fT', 'fH']}
        text={t(
          'The magnetic field splits a pulse into three [modes], X, O and Z. Each has its own trace, from its [cut-off] to its [cusp]. The spikes are [resonances] of the plasma around the satellite, at [fN], [fT] and multiples of [fH].',
        )}
      />
    </p>
  </div>
));

export function IonogramLab() {
  const { plasma, noisePercent, frequencyMhz, named } = useLab();
  const scene = useMemo(() => sceneOf(plasma), [plasma]);
  const pulses = pulsesAt(scene, frequencyMhz);
  return (
    <div className="lab-bench">
      <aside className="stack" aria-label={t('The ionosphere')}>
        <Sliders
          hinted
          texts={PLASMA_SLIDERS}
          ranges={SCENE_RANGES}
          values={plasma}
          onChange={(change) => useLab.setState({ plasma: { ...plasma, ...change } })}
        />
        <Sliders
          hinted
          texts={{ noisePercent: NOISE_SLIDER }}
          ranges={SCENE_RANGES}
          values={{ noisePercent }}
          onChange={(change) => useLab.setState(change)}
        />
        <Checkbox
          label={t('Name the traces and spikes')}
          checked={named}
          onChange={(to) => useLab.setState({ named: to })}
        />
      </aside>
      <ProfilePanel {...{ scene, pulses }} />
      <IonogramPanel {...{ scene, pulses, noisePercent, frequencyMhz, named }} onPoint={pointAt} />
      <HowItWorks />
      <div className="lab-notes stack">
        <Slider
          label={t('Pulse frequency (or point at the ionogram)')}
          shown={inMhz(frequencyMhz)}
          value={frequencyMhz}
          range={FREQUENCY_RANGE}
          onChange={pointAt}
        />
        <PulseTable pulses={pulses} />
      </div>
    </div>
  );
}
