import { gyrofrequencyAtSatellite } from '../../inversion/satellitePlasma';
import { checkLimits } from '../../limits';
import { fieldPath, localField } from '../../models/fieldPath';
import { igrfAt } from '../../models/igrf';
import { fail, ok, type Result } from '../../result';
import { calibrateAxis } from '../calibration';
import { clean } from './clean';
import { findEdges } from './edges';
import { gridOf } from './grid';
import type { ScalingProblem } from './messages';
import type { Subject } from './subject';
import { findSpikes } from './spikes';
import type { ScalingRequest } from './types';

/** Reduces an image to its edges and spikes, and finds the field under the satellite. */
export function survey(request: ScalingRequest): Result<Subject, ScalingProblem> {
  const { image, calibration, sounding } = request;
  const frequency = calibrateAxis('frequency', calibration.frequency);
  if (!frequency.ok) return fail({ code: 'bad_calibration', cause: frequency.problem });
  const depth = calibrateAxis('depth', calibration.depth);
  if (!depth.ok) return fail({ code: 'bad_calibration', cause: depth.problem });

  const { place, fnSatMhz, fhSatMhz, dipDeg } = sounding;
  const impossible = checkLimits({ ...place, fnSatMhz, fhSatMhz, dipDeg });
  if (impossible) return fail({ code: 'bad_sounding', cause: impossible });
  const igrf = igrfAt(place.timeMs);
  if (!igrf.ok) return fail({ code: 'bad_sounding', cause: igrf.problem });
  const local = localField(igrf.value, place);
  const { fhMhz } = gyrofrequencyAtSatellite({ ...sounding, points: [] }, local.fhMhz);
  const field = fieldPath(igrf.value, place, { fhMhz, dipDeg: dipDeg ?? local.dipDeg });

  const axes = { frequency: frequency.value, depth: depth.value };
  const grid = gridOf(image, axes, calibration, 1.6 * place.altKm + 500);
  if (!grid) return fail({ code: 'outside_image' });
  const cleaned = clean(grid);
  const evidence = findEdges(cleaned, place.altKm);
  const spikes = findSpikes(cleaned, fhMhz, evidence.unitX);
  return ok({ ...evidence, spikes, field, fhMhz, altKm: place.altKm, fnSatMhz });
}
