import { QUANTITY_UNITS, type WaveAbscissa, type WaveQuantity } from '../../core/waves/types';
import { fixed, scientific } from '../shared/format';

export const ABSCISSAS: Record<
  WaveAbscissa,
  { title: string; unit: string; decimals: number; origin: string }
> = {
  mlat: { title: 'Geomagnetic latitude Φ, °', unit: '°', decimals: 2, origin: 'Φ0' },
  distance: { title: 'Distance along the track, km', unit: 'km', decimals: 0, origin: 'x0' },
};

export const lengthText = (value: number, abscissa: WaveAbscissa): string =>
  `${fixed(value, ABSCISSAS[abscissa].decimals)}${abscissa === 'mlat' ? '°' : ' km'}`;

export const quantityLabel = (quantity: WaveQuantity): string =>
  'heightKm' in quantity
    ? `${quantity.kind === 'fn' ? 'fN' : 'N'} at ${quantity.heightKm} km`
    : quantity.kind;

export function amplitudeText(value: number, { kind }: WaveQuantity): string {
  const digits = kind === 'ne' ? scientific(value, 2) : fixed(value, kind === 'hmF2' ? 1 : 3);
  return `${digits} ${QUANTITY_UNITS[kind]}`;
}
