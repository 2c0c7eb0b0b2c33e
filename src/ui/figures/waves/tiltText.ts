import { withError } from '../../../core/language/numbers';
import { t } from '../../../core/language/translate';
import type { Tilt } from '../../../core/waves/height/types';
import type { WaveAbscissa } from '../../../core/waves/types';

export function tiltText(tilt: Tilt | null, abscissa: WaveAbscissa): string {
  if (!tilt) return t('The tilt of the fronts is not determined: the phase is too uncertain.');
  const { angleDeg, marginDeg, fromKm, toKm } = tilt;
  const values = { fromKm, toKm, angle: withError(Math.abs(angleDeg), marginDeg) };
  if (Math.abs(angleDeg) <= marginDeg)
    return t(
      'From {fromKm} to {toKm} km the fronts cannot be told from upright ones: {angle}° from the vertical.',
      values,
    );
  if (abscissa === 'mlat')
    return angleDeg > 0
      ? t(
          'From {fromKm} to {toKm} km the fronts lean northward as they rise, on average {angle}° from the vertical.',
          values,
        )
      : t(
          'From {fromKm} to {toKm} km the fronts lean southward as they rise, on average {angle}° from the vertical.',
          values,
        );
  return angleDeg > 0
    ? t(
        'From {fromKm} to {toKm} km the fronts lean forward along the track as they rise, on average {angle}° from the vertical.',
        values,
      )
    : t(
        'From {fromKm} to {toKm} km the fronts lean back along the track as they rise, on average {angle}° from the vertical.',
        values,
      );
}
