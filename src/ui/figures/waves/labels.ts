import { fixed, km, scientific, withError } from '../../../core/language/numbers';
import { phrase, t } from '../../../core/language/translate';
import { clamp } from '../../../core/numerics/basics';
import type { Detectable } from '../../../core/waves/detectable';
import {
  isDensity,
  type Feature,
  type Harmonic,
  type WaveAbscissa,
  type WaveAnalysis,
  type WaveQuantity,
  type WaveSettings,
} from '../../../core/waves/types';
import { columnLabel, columnUnit } from '../../widgets/columnNames';

export const ABSCISSAS: Record<
  WaveAbscissa,
  { title: string; unit: string; decimals: number; origin: string }
> = {
  mlat: { title: phrase('Geomagnetic latitude Φ, °'), unit: '°', decimals: 2, origin: 'Φ₀' },
  distance: {
    title: phrase('Distance along the track, km'),
    unit: phrase('km'),
    decimals: 0,
    origin: 'x₀',
  },
};

export const TREND_NAMES: Record<WaveSettings['trend'], string> = {
  iri: phrase('Adapted IRI'),
  cubic: phrase('Cubic'),
};

export function unitOf(quantity: WaveQuantity): string {
  if (quantity.kind === 'column') return columnUnit(quantity.name);
  return isDensity(quantity) ? t('m⁻³') : quantity.kind === 'hmF2' ? t('km') : t('MHz');
}

export function lengthText(value: number, abscissa: WaveAbscissa, margin?: number | null): string {
  const digits = margin ? withError(value, margin) : fixed(value, ABSCISSAS[abscissa].decimals);
  return abscissa === 'mlat' ? `${digits}°` : t('{value} km', { value: digits });
}

export const trackLengthText = ({ wavelength, wavelengthKm, margins }: Harmonic): string =>
  lengthText(
    wavelengthKm,
    'distance',
    margins?.wavelength && (margins.wavelength * wavelengthKm) / wavelength,
  );

/** A crest cannot be more than half a wavelength off. */
export function crestText(
  harmonic: Harmonic,
  key: 'phase' | 'crest',
  abscissa: WaveAbscissa,
): string {
  const margin = harmonic.margins?.[key];
  return margin && margin >= harmonic.wavelength / 2
    ? `${lengthText(harmonic[key], abscissa)} ± L/2`
    : lengthText(harmonic[key], abscissa, margin);
}

export const slopeText = (beta: number, abscissa: WaveAbscissa): string =>
  abscissa === 'mlat'
    ? t('{value} per °', { value: fixed(beta, 4) })
    : t('{value} per 1000 km', { value: fixed(1000 * beta, 4) });

export function quantityLabel(quantity: WaveQuantity): string {
  if (quantity.kind === 'column') return columnLabel(quantity.name);
  if (quantity.kind === 'fnSat') return t('fN at the satellite');
  if (quantity.kind === 'neSat') return t('N at the satellite');
  if (!('heightKm' in quantity)) return quantity.kind;
  return t('{quantity} at {height}', {
    quantity: quantity.kind === 'fn' ? 'fN' : 'N',
    height: km(quantity.heightKm, Number.isInteger(quantity.heightKm) ? 0 : 1),
  });
}

/** Densities are plotted in a power of ten, which leaves their axes short numbers. */
export function plotUnit({ quantity, points }: WaveAnalysis): { size: number; name: string } {
  const largest = Math.max(1, ...points.map(({ value }) => value));
  if (!isDensity(quantity)) return { size: 1, name: unitOf(quantity) };
  const size = 10 ** Math.floor(Math.log10(largest));
  return { size, name: `${scientific(size, 0).slice(2)} ${unitOf(quantity)}` };
}

/** As in (2.2 ± 0.1)·10¹⁰. The power is the value's, so that no margin rounds the value away. */
function scientificWithError(value: number, margin: number): string {
  const unit = 10 ** Math.floor(Math.log10(Math.abs(value) || margin));
  return `(${keepingValue(value / unit, margin / unit)})${scientific(unit, 0).slice(1)}`;
}

/** A value under its margin keeps its first digit. */
function keepingValue(value: number, margin: number): string {
  if (!(Math.abs(value) < margin) || value === 0) return withError(value, margin);
  const decimals = clamp(-Math.floor(Math.log10(Math.abs(value))), 0, 6);
  return `${fixed(value, decimals)} ± ${fixed(margin, decimals)}`;
}

/** Outside these sizes a column of unknown unit is written with a power of ten. */
const PLAIN = { least: 1e-3, most: 1e5 };

export function amplitudeText(value: number, quantity: WaveQuantity, margin?: number): string {
  const size = Math.abs(value) || 1;
  const isColumn = quantity.kind === 'column';
  const powered = isDensity(quantity) || (isColumn && (size < PLAIN.least || size >= PLAIN.most));
  const usual = quantity.kind === 'hmF2' ? 1 : 3;
  const decimals = isColumn ? clamp(2 - Math.floor(Math.log10(size)), 0, 6) : usual;
  const bare = powered ? scientific(value, 2) : fixed(value, decimals);
  const digits = margin ? (powered ? scientificWithError : keepingValue)(value, margin) : bare;
  return `${digits} ${unitOf(quantity)}`.trimEnd();
}

const FEATURE_NAMES: Record<Feature['kind'], string> = {
  trough: phrase('Trough'),
  crest: phrase('Crest'),
  step: phrase('Step up or down'),
  outlier: phrase('Outlier'),
};

export const FEATURE_HEADS = [
  phrase('Feature'),
  phrase('Its place'),
  phrase('Its width'),
  phrase('Its size'),
];

export function featureCells(
  { kind, centre, width, size, id }: Feature,
  { abscissa, quantity }: WaveAnalysis,
): string[] {
  const length = (value: number) => (abscissa === 'mlat' ? `${fixed(value, 1)}°` : km(value));
  const name = t(FEATURE_NAMES[kind]);
  return [
    id === null ? name : `${name}: ${id}`,
    length(centre),
    width > 0 ? length(width) : '',
    amplitudeText(Number(size.toPrecision(3)), quantity),
  ];
}

/** What "no wave" means for this pass, in a sentence. */
export function detectableText(
  { quantity, abscissa }: WaveAnalysis,
  { wavelength, amplitude }: Detectable,
): string {
  const known = wavelength.flatMap((length, i) =>
    amplitude[i] === null ? [] : { length, size: amplitude[i] },
  );
  if (known.length === 0)
    return t('This pass is too short or too sparse to show a wave of any size.');
  const sizes = known.map(({ size }) => Number(size.toPrecision(2)));
  const text = (size: number): string =>
    amplitudeText(size, quantity).replace(/([.,]\d*[1-9])0+(?!\d)|[.,]0+(?!\d)/, '$1');
  return t(
    'This fit would find, nine times in ten, a wave of {least} to {most}, depending on its length from {shortest} to {longest}.',
    {
      least: text(Math.min(...sizes)),
      most: text(Math.max(...sizes)),
      shortest: lengthText(known[0].length, abscissa),
      longest: lengthText(known[known.length - 1].length, abscissa),
    },
  );
}
