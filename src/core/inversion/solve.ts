import { checkLimits } from '../limits';
import { fieldPath, localField, type LocalField } from '../models/fieldPath';
import { igrfAt, type Igrf } from '../models/igrf';
import { loadIri, type Iri } from '../models/iri';
import type { EchoPoint } from '../physics/trace';
import { fail, ok, type Result } from '../result';
import type { InversionProblem } from './messages';
import { runMethod } from './method';
import { driftKm, motionOf } from './motion';
import {
  densityAtSatellite,
  gyrofrequencyAtSatellite,
  type Gyrofrequency,
} from './satellitePlasma';
import type { InversionSettings, Sounding } from './sounding';
import type { MethodOutcome } from './topside';
import { heightKmAt, spanKm, type Looks, type Vertical } from './vertical';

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
  vertical: Vertical;
  /** The depth that the satellite's motion adds to a point. */
  driftKm: (point: EchoPoint) => number;
  /** Null for a date outside the solar indices; a warning then says so. */
  iri: Iri | null;
  /** The solution looking up, where the satellite may be below the peak and nothing says. */
  alternative: Solution | null;
}

function checkSounding(sounding: Sounding): InversionProblem | null {
  const { place, indices, points, resonances = [], fnSatMhz, fhSatMhz, dipDeg } = sounding;
  const { altSigmaKm, climbKmS } = sounding;
  const own = checkLimits({
    ...place,
    ...indices,
    fnSatMhz,
    fhSatMhz,
    dipDeg,
    altSigmaKm,
    climbKmS,
  });
  if (own) return own;
  // A finite but impossible point is named and left out later; these cannot even be named.
  for (const mark of [...points, ...resonances]) {
    const problem = checkLimits(mark) ?? checkLimits({ sweepS: 'mode' in mark ? mark.timeS : 0 });
    if (problem && !Number.isFinite(problem.value)) return problem;
  }
  return null;
}

function solveLooking(
  looks: Looks,
  sounding: Sounding,
  settings: InversionSettings,
  { model, iri }: { model: Igrf; iri: Iri | null },
): Solution {
  const motion = motionOf(sounding);
  const line = { originKm: motion.originKm, looks };
  const origin = { ...sounding.place, altKm: line.originKm };
  const igrf = localField(model, origin);
  const gyro = gyrofrequencyAtSatellite(sounding, igrf.fhMhz);
  const satellite = {
    fhMhz: gyro.fhMhz,
    dipDeg: sounding.dipDeg ?? igrf.dipDeg,
    fhSource: gyro.source,
    igrf,
    mlatDeg: model.dipoleLatitudeDeg(origin),
  };
  const vertical = {
    ...line,
    originSigmaKm: Math.hypot(sounding.altSigmaKm ?? 0, motion.sigmaKm),
    field: fieldPath(model, origin, satellite, heightKmAt(line, spanKm(line))),
  };

  // Where no mark gives fN, the trace starts well above its cut-off, and μ′ there is near 1.
  const fnMhz = densityAtSatellite(sounding, gyro.fhMhz, 'X').known?.fnMhz ?? 0;
  const drift = (point: EchoPoint): number => driftKm(point, motion, vertical, fnMhz);
  const outcome = runMethod(sounding, vertical, settings, sounding.points.map(drift));
  const warnings = [...gyro.warnings, ...outcome.warnings, ...motion.warnings];
  return {
    ...outcome,
    warnings,
    sounding,
    satellite,
    vertical,
    driftKm: drift,
    iri,
    alternative: null,
  };
}

/** Fails only where the time or place is unusable; other failures are part of the solution. */
export async function solveSounding(
  sounding: Sounding,
  settings: InversionSettings,
): Promise<Result<Solution, InversionProblem>> {
  const invalid = checkSounding(sounding);
  if (invalid) return fail(invalid);
  const { place, looks, indices } = sounding;
  const igrf = igrfAt(place.timeMs);
  if (!igrf.ok) return igrf;
  const iri = await loadIri(place, { map: settings.map, indices });
  const models = { model: igrf.value, iri: iri.ok ? iri.value : null };

  const solution = solveLooking(looks ?? 'down', sounding, settings, models);
  solution.warnings.push(...(iri.ok ? iri.value.warnings : [iri.problem]));
  const isLow =
    place.altKm < Math.max(HIGHEST_USUAL_PEAK_KM, (models.iri?.hmF2Km ?? 0) + PEAK_MARGIN_KM);
  // Traces look alike either way, but the ground lies below.
  const seesGround = solution.topside.ok && solution.topside.value.ground !== undefined;
  if (isLow && looks === undefined && !seesGround) {
    solution.warnings.unshift({ code: 'satellite_near_peak', altKm: place.altKm });
    const upward = solveLooking('up', sounding, settings, models);
    if (upward.topside.ok) solution.alternative = upward;
  }
  return ok(solution);
}
