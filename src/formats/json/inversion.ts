// The JSON fields here are a public contract: add to them, never rename or remove.
import type { Surroundings } from '../../core/context/surroundings';
import type { Inversion } from '../../core/inversion/inversion';
import { describeInversionProblem } from '../../core/inversion/messages';
import type { ProfileSample } from '../../core/inversion/profile';
import type { Peak } from '../../core/inversion/topside';
import { densityM3 } from '../../core/physics/plasma';
import { contextJson, scaleHeightsJson } from './context';

export const profileJson = (profile: readonly ProfileSample[]) =>
  profile.map(({ heightKm, fnMhz, fnSigmaMhz, source, support, ...rest }) => ({
    h_km: heightKm,
    fn_mhz: fnMhz,
    ne_m3: densityM3(fnMhz),
    source,
    fn_sigma_mhz: fnSigmaMhz,
    support,
    ...(source === 'measured' && scaleHeightsJson(rest)),
  }));

const peakJson = (peak: Peak | null) => ({
  foF2_mhz: peak?.foF2Mhz ?? null,
  hmF2_km: peak?.hmF2Km ?? null,
  foF2_sigma_mhz: peak?.foF2SigmaMhz ?? null,
  hmF2_sigma_km: peak?.hmF2SigmaKm ?? null,
});

export function inversionJson(
  id: string,
  inversion: Inversion,
  surroundings?: Surroundings | null,
) {
  const { status, problem, peak, satellite, density, alternative, ground } = inversion;
  return {
    id,
    status,
    ...(problem && { message: describeInversionProblem(problem) }),
    quality: inversion.quality,
    flags: inversion.flags,
    warnings: inversion.warnings.map(describeInversionProblem),
    ...peakJson(peak),
    ox_check_km: inversion.oxCheckKm,
    lowest_echo_km: inversion.lowestEchoKm,
    fn_sat_mhz: density?.fnMhz ?? null,
    fn_sat_source: density?.source ?? null,
    fh_sat_mhz: satellite?.fhMhz ?? null,
    dip_deg: satellite?.dipDeg ?? null,
    mlat_deg: satellite?.mlatDeg ?? null,
    ...contextJson(surroundings, inversion.thickness),
    looks: inversion.looks,
    alternative: alternative && {
      looks: alternative.looks,
      ...peakJson(alternative),
      profile: profileJson(alternative.profile),
    },
    bottomside_tec_tecu: ground?.contentTecu ?? null,
    bottomside_tec_sigma_tecu: ground?.contentSigmaTecu ?? null,
    iri_bottomside_tec_tecu: ground?.iriContentTecu ?? null,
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
