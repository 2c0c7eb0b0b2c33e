import { completeCalibration } from '../../src/core/scaling/auto/unattended';
import { SOUNDERS } from '../../src/core/scaling/sounders';
import { measureResonances, type Resonances } from '../../src/core/scaling/spikes/measure';
import type { Place } from '../../src/core/place';
import { referenceRows } from './data';
import { referenceImage } from './film';

/** A frame of the real ISIS-2 pass. Its spikes' frequencies are model-labelled. */
export interface IsisLabel {
  name: string;
  place: Place;
  fhMhz: number;
  fnMhz: number;
}

type Numbers = 'frame' | 'lat' | 'lon' | 'alt_km' | 'fh_spike_mhz' | 'fn_spike_mhz';

export const isisLabels = (): IsisLabel[] =>
  (
    referenceRows('real/isis2-film-orbit/labels.csv') as (Record<Numbers, number> & {
      time: string;
    })[]
  ).map((row) => ({
    name: `${row.frame}.png`,
    place: { timeMs: Date.parse(row.time), latDeg: row.lat, lonDeg: row.lon, altKm: row.alt_km },
    fhMhz: row.fh_spike_mhz,
    fnMhz: row.fn_spike_mhz,
  }));

/** Upright, with the markers that are found on it. */
export const isisFrame = ({ name }: IsisLabel) =>
  completeCalibration(
    referenceImage(`real/isis2-film-pass/${name}`),
    { frequency: [], depth: [] },
    SOUNDERS['isis-2'],
  );

/** From the bare picture, with no fH expected. */
export function isisResonances(label: IsisLabel): Resonances {
  const { image, calibration } = isisFrame(label);
  return measureResonances(image, calibration);
}
