import type { IonogramSettings, Range } from '../../core/lab/settings';
import { Slider } from '../shared/controls';
import { fixed } from '../shared/format';

export interface SliderText {
  label: string;
  shown: (value: number) => string;
  hint: string;
}

export const inUnit =
  (unit: string, decimals = 0) =>
  (value: number): string =>
    `${fixed(value, decimals)}${unit}`;

export const IONOGRAM_SLIDERS: Record<keyof IonogramSettings, SliderText> = {
  foF2Mhz: {
    label: 'foF2',
    shown: inUnit(' MHz', 2),
    hint: 'The plasma frequency at the layer’s peak. More electrons make it higher.',
  },
  hmF2Km: { label: 'hmF2', shown: inUnit(' km'), hint: 'The height of that peak.' },
  scaleHeightKm: {
    label: 'Scale height',
    shown: inUnit(' km'),
    hint: 'How slowly the electrons thin out above the peak.',
  },
  altKm: {
    label: 'Satellite height',
    shown: inUnit(' km'),
    hint: 'Depths are counted down from here.',
  },
  latDeg: {
    label: 'Latitude',
    shown: inUnit('°'),
    hint: 'Toward the poles the magnetic field is stronger, and X parts further from O.',
  },
  noisePercent: {
    label: 'Noise',
    shown: inUnit('%'),
    hint: 'Static, fading echoes and radio stations.',
  },
};

interface Props<K extends string> {
  texts: Record<K, SliderText>;
  ranges: Record<NoInfer<K>, Range>;
  values: Record<NoInfer<K>, number>;
  /** Puts each hint in sight, where otherwise it shows on hover. */
  hinted?: boolean;
  onChange: (change: Partial<Record<K, number>>) => void;
}

export function Sliders<K extends string>({ texts, ranges, values, hinted, onChange }: Props<K>) {
  return (Object.keys(texts) as K[]).map((name) => {
    const { label, shown, hint } = texts[name];
    return (
      <div key={name} title={hinted ? undefined : hint}>
        <Slider
          label={label}
          shown={shown(values[name])}
          value={values[name]}
          range={ranges[name]}
          onChange={(value) => onChange({ [name]: value } as Partial<Record<K, number>>)}
        />
        {hinted && <p className="lab-hint">{hint}</p>}
      </div>
    );
  });
}
