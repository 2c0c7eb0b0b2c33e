import { gyrofrequencyAtSatellite } from '../../inversion/satellitePlasma';
import { checkLimits } from '../../limits';
import { fieldPath, localField } from '../../models/fieldPath';
import { igrfAt } from '../../models/igrf';
import { fail, ok, type Result } from '../../result';
import { calibrateAxis } from '../calibration';
import { measureResonances } from '../spikes/measure';
import { cellsOf } from './cells';
import { findEdges } from './edges';
import { inkOf } from './ink';
import { mediumOf } from './layers';
import type { ScalingProblem } from './messages';
import type { Subject } from './subject';
import type { ScalingRequest } from './types';

/** A cusp is followed to this many times the satellite's height, and this much further. */
const DEEPEST = { heights: 1.6, km: 500 };
/** Mountains, the depth axis and an orbit each move the ground's echo by a few km. */
const GROUND_SIGMA_KM = 12;
/** IGRF's fH at a known place is good to about this share. */
const FH_SIGMA = 0.02;

/** Reduces an image to its edges and spikes, and finds the field under the satellite. */
export function survey(request: ScalingRequest): Result<Subject, ScalingProblem> {
  const { image, calibration, sounding } = request;
  const frequency = calibrateAxis('frequency', calibration.frequency);
  if (!frequency.ok) return fail({ code: 'bad_calibration', cause: frequency.problem });
  const depth = calibrateAxis('depth', calibration.depth);
  if (!depth.ok) return fail({ code: 'bad_calibration', cause: depth.problem });

  const { place, fnSatMhz, fhSatMhz, dipDeg, altSigmaKm = 0 } = sounding;
  const { altKm } = place;
  const impossible = checkLimits({ ...place, fnSatMhz, fhSatMhz, dipDeg });
  if (impossible) return fail({ code: 'bad_sounding', cause: impossible });
  const igrf = igrfAt(place.timeMs);
  if (!igrf.ok) return fail({ code: 'bad_sounding', cause: igrf.problem });
  const local = localField(igrf.value, place);
  const { fhMhz } = gyrofrequencyAtSatellite({ ...sounding, points: [] }, local.fhMhz);
  const field = fieldPath(igrf.value, place, { fhMhz, dipDeg: dipDeg ?? local.dipDeg });

  const axes = { frequency: frequency.value, depth: depth.value };
  const cells = cellsOf(image, axes, calibration, DEEPEST.heights * altKm + DEEPEST.km);
  if (!cells) return fail({ code: 'outside_image' });
  const ink = inkOf(cells);
  const spikes = measureResonances(image, calibration, { mhz: fhMhz, sigmaMhz: FH_SIGMA * fhMhz });
  return ok({
    ...ink,
    edges: findEdges(ink, altKm),
    medium: mediumOf(field, altKm),
    altKm,
    groundSigmaKm: Math.hypot(GROUND_SIGMA_KM, altSigmaKm),
    starts: spikes.fnCandidates,
    spikes: spikes.spikes,
    fnSatMhz,
  });
}
