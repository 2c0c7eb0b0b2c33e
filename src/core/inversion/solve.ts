import { checkLimits } from '../limits';
import { fieldPath, localField, type LocalField } from '../models/fieldPath';
import { igrfAt } from '../models/igrf';
import { loadIri, type Iri } from '../models/iri';
import type { FieldPath } from '../physics/medium';
import { isTopside } from '../physics/trace';
import { fail, ok, type Result } from '../result';
import type { InversionProblem } from './messages';
import { invertByPaper } from './paper/invert';
import { gyrofrequencyAtSatellite, type Gyrofrequency } from './satellitePlasma';
import { invertSmoothly } from './smooth/invert';
import type { InversionSettings, Sounding } from './sounding';
import type { MethodOutcome } from './topside';

/** Real peaks reach 450 km, and lie up to about 50 km above the model's. */
const HIGHEST_USUAL_PEAK_KM = 450;
const PEAK_MARGIN_KM = 50;

/** The field at the satellite as used, and as IGRF has it. */
export interface SatelliteField extends LocalField {
  fhSource: Gyrofrequency['source'];
  igrf: LocalField;
  /** Centred-dipole latitude Φ. */
  mlatDeg: number;
}

/** A sounding's inversion with the models behind it, ready to be evaluated anywhere. */
export interface Solution extends MethodOutcome {
  sounding: Sounding;
  satellite: SatelliteField;
  field: FieldPath;
  /** Null for a date outside the solar indices; a warning then says so. */
  iri: Iri | null;
}

function checkSounding(sounding: Sounding): InversionProblem | null {
  const { place, indices, points, resonances = [], fnSatMhz, fhSatMhz, dipDeg } = sounding;
  const own = checkLimits({ ...place, ...indices, fnSatMhz, fhSatMhz, dipDeg });
  if (own) return own;
  // A finite but impossible point is named and left out later; these cannot even be named.
  for (const mark of [...points, ...resonances]) {
    const problem = checkLimits(mark);
    if (problem && !Number.isFinite(problem.value)) return problem;
  }
  return null;
}

/** Fails only where the time or place is unusable; other failures are part of the solution. */
export async function solveSounding(
  sounding: Sounding,
  settings: InversionSettings,
): Promise<Result<Solution, InversionProblem>> {
  const invalid = checkSounding(sounding);
  if (invalid) return fail(invalid);
  const { place } = sounding;
  const model = igrfAt(place.timeMs);
  if (!model.ok) return model;

  const topside = { ...sounding, points: sounding.points.filter(isTopside) };
  const igrf = localField(model.value, place);
  const gyro = gyrofrequencyAtSatellite(topside, igrf.fhMhz);
  const satellite = {
    fhMhz: gyro.fhMhz,
    dipDeg: sounding.dipDeg ?? igrf.dipDeg,
    fhSource: gyro.source,
    igrf,
    mlatDeg: model.value.dipoleLatitudeDeg(place),
  };
  const field = fieldPath(model.value, place, satellite);
  const invert = settings.method === 'paper' ? invertByPaper : invertSmoothly;
  const found = invert(topside, field, settings);
  const indexOf = sounding.points.flatMap((point, index) => (isTopside(point) ? index : []));
  const outcome = {
    ...found,
    used: new Set(Array.from(found.used, (i) => indexOf[i])),
    leftOut: new Map(Array.from(found.leftOut, ([i, problem]) => [indexOf[i], problem])),
  };

  const loaded = await loadIri(place, { map: settings.map, indices: sounding.indices });
  const iri = loaded.ok ? loaded.value : null;
  const warnings = [...gyro.warnings, ...outcome.warnings];
  if (!loaded.ok) warnings.push(loaded.problem);
  const peak = outcome.topside.ok ? outcome.topside.value.peak : null;
  if (iri && peak?.ok && peak.value.foF2Mhz < iri.foEMhz) {
    warnings.push({ code: 'peak_under_e_layer', foEMhz: iri.foEMhz });
  }
  if (place.altKm < Math.max(HIGHEST_USUAL_PEAK_KM, (iri?.hmF2Km ?? 0) + PEAK_MARGIN_KM)) {
    warnings.unshift({ code: 'satellite_near_peak', altKm: place.altKm });
  }
  return ok({ ...outcome, warnings, sounding, satellite, field, iri });
}
