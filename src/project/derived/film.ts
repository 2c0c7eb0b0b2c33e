import type { ScanWithFh } from '../../core/film/place/estimate';
import { pathOf } from '../opening/paths';
import type { Frame, Settings } from '../schema';

/** Its position is still to be found: it has none of its own, or only an estimate. */
export const needsPlace = ({ attributes }: Frame): boolean =>
  attributes.positionSource === 'station' ||
  (attributes.latDeg === null && attributes.lonDeg === null && attributes.altKm === null);

export const scanPathOf = ({ image, awaitedFile, name }: Frame): string =>
  image ? pathOf(image) : (awaitedFile ?? name);

/** What a frame offers for finding its place. */
export function cluesOf(frame: Frame, settings: Settings): ScanWithFh {
  const { timeMs, station, sounder, fhSatMhz } = frame.attributes;
  return {
    path: scanPathOf(frame),
    timeMs,
    station,
    sounder: sounder ?? settings.sounder,
    fhSatMhz: fhSatMhz ?? frame.film?.fhMhz,
  };
}
