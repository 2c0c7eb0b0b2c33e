import {
  QUANTITY_UNITS,
  type WaveAbscissa,
  type WaveQuantity,
  type WaveSettings,
} from '../../core/waves/types';
import { fixed, scientific, withError } from '../shared/format';

export const ABSCISSAS: Record<
  WaveAbscissa,
  { title: string; unit: string; decimals: number; origin: string }
> = {
  mlat: { title: 'Geomagnetic latitude Φ, °', unit: '°', decimals: 2, origin: 'Φ0' },
  distance: { title: 'Distance along the track, km', unit: 'km', decimals: 0, origin: 'x0' },
};

export const TREND_NAMES: Record<WaveSettings['trend'], string> = {
  iri: 'Adapted IRI',
  cubic: 'Cubic',
};

export const lengthText = (value: number, abscissa: WaveAbscissa, margin?: number | null): string =>
  `${margin ? withError(value, margin) : fixed(value, ABSCISSAS[abscissa].decimals)}${abscissa === 'mlat' ? '°' : ' km'}`;

export const quantityLabel = (quantity: WaveQuantity): string =>
  'heightKm' in quantity
    ? `${quantity.kind === 'fn' ? 'fN' : 'N'} at ${quantity.heightKm} km`
    : quantity.kind;

/** As in (2.2 ± 0.1)·10¹⁰. */
function scientificWithError(value: number, margin: number): string {
  const unit = 10 ** Math.floor(Math.log10(Math.max(value, margin)));
  return `(${withError(value / unit, margin / unit)})${scientific(unit, 0).slice(1)}`;
}

export function amplitudeText(value: number, { kind }: WaveQuantity, margin?: number): string {
  if (margin)
    return `${(kind === 'ne' ? scientificWithError : withError)(value, margin)} ${QUANTITY_UNITS[kind]}`;
  const digits = kind === 'ne' ? scientific(value, 2) : fixed(value, kind === 'hmF2' ? 1 : 3);
  return `${digits} ${QUANTITY_UNITS[kind]}`;
}
