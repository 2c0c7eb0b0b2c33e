import { localField } from '../../models/fieldPath';
import { igrfAt } from '../../models/igrf';
import type { Place } from '../../place';
import type { SpikeDoubt } from './messages';
import type { Measured } from './weigh';

/** IGRF, with a position good to some tens of km, gives fH at a satellite to about this share. */
const MODEL_SHARE = 0.01;
/** On NASA's plot of ISIS-2, spikes and ephemeris differ by 2%, which is 1.5 of their joint sigma. */
const DISAGREEING_SIGMAS = 3;

/** IGRF's fH at a place, as the hint that `measureResonances` takes. None outside IGRF's years. */
export function expectedFhAt(place: Place): Measured | undefined {
  const igrf = igrfAt(place.timeMs);
  if (!igrf.ok) return undefined;
  const mhz = localField(igrf.value, place).fhMhz;
  return { mhz, sigmaMhz: MODEL_SHARE * mhz };
}

/** A measured fH against IGRF's, which catches a wrong time, place or calibration. */
export function checkFh(
  { mhz, sigmaMhz = MODEL_SHARE * mhz }: { mhz: number; sigmaMhz?: number },
  place: Place,
): SpikeDoubt | null {
  const model = expectedFhAt(place);
  if (!model) return null;
  const allowedMhz = DISAGREEING_SIGMAS * Math.hypot(sigmaMhz, model.sigmaMhz);
  return Math.abs(mhz - model.mhz) > allowedMhz
    ? { code: 'fh_disagrees', measuredMhz: mhz, modelMhz: model.mhz }
    : null;
}
