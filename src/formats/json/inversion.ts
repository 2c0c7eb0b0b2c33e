// The JSON fields here are a public contract: add to them, never rename or remove.
import type { Inversion } from '../../core/inversion/inversion';
import { describeInversionProblem } from '../../core/inversion/messages';
import type { ProfileSample } from '../../core/inversion/profile';
import { densityM3 } from '../../core/physics/plasma';

export const profileJson = (profile: readonly ProfileSample[]) =>
  profile.map(({ heightKm, fnMhz, fnSigmaMhz, source }) => ({
    h_km: heightKm,
    fn_mhz: fnMhz,
    ne_m3: densityM3(fnMhz),
    source,
    fn_sigma_mhz: fnSigmaMhz,
  }));

export function inversionJson(id: string, inversion: Inversion) {
  const { status, problem, peak, satellite, density } = inversion;
  return {
    id,
    status,
    ...(problem && { message: describeInversionProblem(problem) }),
    warnings: inversion.warnings.map(describeInversionProblem),
    foF2_mhz: peak?.foF2Mhz ?? null,
    hmF2_km: peak?.hmF2Km ?? null,
    foF2_sigma_mhz: peak?.foF2SigmaMhz ?? null,
    hmF2_sigma_km: peak?.hmF2SigmaKm ?? null,
    ox_check_km: inversion.oxCheckKm,
    lowest_echo_km: inversion.lowestEchoKm,
    fn_sat_mhz: density?.fnMhz ?? null,
    fn_sat_source: density?.source ?? null,
    fh_sat_mhz: satellite?.fhMhz ?? null,
    dip_deg: satellite?.dipDeg ?? null,
    mlat_deg: satellite?.mlatDeg ?? null,
    profile: profileJson(inversion.profile),
    points: inversion.points.map((point) => ({
      mode: point.mode,
      f_mhz: point.frequencyMhz,
      depth_km: point.depthKm,
      model_depth_km: point.modelDepthKm,
      used: point.used,
    })),
  };
}
