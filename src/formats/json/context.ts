// These names are a public contract, in JSON and in the series: add to them, never rename or remove.
import type { Surroundings } from '../../core/context/surroundings';
import type { ScaleHeights, Thickness } from '../../core/context/thickness';

export const contextJson = (surroundings?: Surroundings | null, thickness?: Thickness | null) => ({
  local_time_h: surroundings?.localTimeH ?? null,
  solar_zenith_deg: surroundings?.solarZenithDeg ?? null,
  mlt_h: surroundings?.mltH ?? null,
  l_shell: surroundings?.lShell ?? null,
  dip_lat_deg: surroundings?.dipLatDeg ?? null,
  topside_tec_tecu: thickness?.tecTecu ?? null,
  topside_tec_sigma_tecu: thickness?.tecSigmaTecu ?? null,
  partial_tec_tecu: thickness?.partialTecTecu ?? null,
  scale_height_km: thickness?.scaleHeightKm ?? null,
  scale_height_sigma_km: thickness?.scaleHeightSigmaKm ?? null,
});

export const scaleHeightsJson = (at: Partial<ScaleHeights>) => ({
  scale_height_km: at.scaleHeightKm ?? null,
  scale_height_sigma_km: at.scaleHeightSigmaKm ?? null,
  vertical_scale_height_km: at.verticalScaleKm ?? null,
  vertical_scale_height_sigma_km: at.verticalScaleSigmaKm ?? null,
});
