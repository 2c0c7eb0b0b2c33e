import type { IonogramSettings, Range } from '../../../core/lab/settings';
import { fixed, km, mhz, percent } from '../../../core/language/numbers';
import { phrase, t } from '../../../core/language/translate';
import { Slider } from '../../widgets/controls';
import type { TermName } from '../../widgets/glossary';

/** The label and the hint are phrases, translated where they are shown. */
export interface SliderText {
  label: string;
  term?: TermName;
  shown: (value: number) => string;
  hint: string;
}

export const inMhz = (value: number): string => mhz(value, 2);
export const inSeconds = (value: number): string => t('{value} s', { value });
export const inDegrees =
  (decimals: number) =>
  (value: number): string =>
    `${fixed(value, decimals)}°`;

export const IONOGRAM_SLIDERS: Record<keyof IonogramSettings, SliderText> = {
  foF2Mhz: {
    label: 'foF2',
    term: 'foF2',
    shown: inMhz,
    hint: phrase('The plasma frequency at the layer’s peak. More electrons make it higher.'),
  },
  hmF2Km: { label: 'hmF2', term: 'hmF2', shown: km, hint: phrase('The height of that peak.') },
  scaleHeightKm: {
    label: phrase('Scale height'),
    term: 'scaleHeight',
    shown: km,
    hint: phrase('The larger it is, the more slowly the electrons thin out above the peak.'),
  },
  altKm: {
    label: phrase('Satellite height'),
    shown: km,
    hint: phrase('Depths are counted down from here.'),
  },
  latDeg: {
    label: phrase('Latitude'),
    shown: inDegrees(0),
    hint: phrase('Toward the poles the magnetic field is stronger, and X parts further from O.'),
  },
  noisePercent: {
    label: phrase('Noise'),
    shown: (value) => percent(value / 100),
    hint: phrase('Static, fading echoes and radio stations.'),
  },
};

interface Props<K extends string> {
  texts: Record<K, SliderText>;
  ranges: Record<NoInfer<K>, Range>;
  values: Record<NoInfer<K>, number>;
  /** Puts each hint in sight, in place of the term's mark and the hint on hover. */
  hinted?: boolean;
  onChange: (change: Partial<Record<K, number>>) => void;
}

export function Sliders<K extends string>({ texts, ranges, values, hinted, onChange }: Props<K>) {
  return (Object.keys(texts) as K[]).map((name) => {
    const { label, term, shown, hint } = texts[name];
    return (
      <div key={name} title={hinted ? undefined : t(hint)}>
        <Slider
          label={t(label)}
          term={hinted ? undefined : term}
          shown={shown(values[name])}
          value={values[name]}
          range={ranges[name]}
          onChange={(value) => onChange({ [name]: value } as Partial<Record<K, number>>)}
        />
        {hinted && <p className="lab-hint">{t(hint)}</p>}
      </div>
    );
  });
}
