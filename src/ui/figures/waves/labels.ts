import { fixed, km, scientific, withError } from '../../../core/language/numbers';
import { phrase, t } from '../../../core/language/translate';
import type {
  Harmonic,
  WaveAbscissa,
  WaveAnalysis,
  WaveQuantity,
  WaveSettings,
} from '../../../core/waves/types';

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

const unitOf = ({ kind }: WaveQuantity): string =>
  ({ foF2: t('MHz'), fn: t('MHz'), hmF2: t('km'), ne: t('m⁻³') })[kind];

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

export const quantityLabel = (quantity: WaveQuantity): string =>
  'heightKm' in quantity
    ? t('{quantity} at {height}', {
        quantity: quantity.kind === 'fn' ? 'fN' : 'N',
        height: km(quantity.heightKm, Number.isInteger(quantity.heightKm) ? 0 : 1),
      })
    : quantity.kind;

/** Densities are plotted in a power of ten, which leaves their axes short numbers. */
export function plotUnit({ quantity, points }: WaveAnalysis): { size: number; name: string } {
  const largest = Math.max(1, ...points.map(({ value }) => value));
  if (quantity.kind !== 'ne') return { size: 1, name: unitOf(quantity) };
  const size = 10 ** Math.floor(Math.log10(largest));
  return { size, name: `${scientific(size, 0).slice(2)} ${unitOf(quantity)}` };
}

/** As in (2.2 ± 0.1)·10¹⁰. */
function scientificWithError(value: number, margin: number): string {
  const unit = 10 ** Math.floor(Math.log10(Math.max(value, margin)));
  return `(${withError(value / unit, margin / unit)})${scientific(unit, 0).slice(1)}`;
}

export function amplitudeText(value: number, quantity: WaveQuantity, margin?: number): string {
  const { kind } = quantity;
  const bare = kind === 'ne' ? scientific(value, 2) : fixed(value, kind === 'hmF2' ? 1 : 3);
  const digits = margin ? (kind === 'ne' ? scientificWithError : withError)(value, margin) : bare;
  return `${digits} ${unitOf(quantity)}`;
}
