// How much a topside holds and how fast it thins, from its profile alone.
import { integrate } from '../numerics/integrate';
import { findRoot } from '../numerics/root';
import type { DepthProfile } from '../physics/medium';
import { densityM3 } from '../physics/plasma';

export interface Thickness {
  /** From the peak to the satellite. Null with no peak. */
  tecTecu: number | null;
  tecSigmaTecu: number | null;
  /** With no peak: from the lowest known height to the satellite. */
  partialTecTecu: number | null;
  /** At the peak. */
  scaleHeightKm: number | null;
  scaleHeightSigmaKm: number | null;
}

export interface ScaleHeights {
  /** Of the α-Chapman layer with the same peak and this density here. Null with no peak. */
  scaleHeightKm: number | null;
  scaleHeightSigmaKm: number | null;
  /** −dh/d ln N. Null where the density hardly falls with height, as at the peak. */
  verticalScaleKm: number | null;
  verticalScaleSigmaKm: number | null;
}

/** Standard errors, each as a share of its quantity. */
export interface ThicknessErrors {
  tecShare: number;
  peakScaleShare: number;
  scaleShareAt: (depthKm: number) => number;
  verticalShareAt: (depthKm: number) => number;
}

/** A topside by depth below the satellite. If it has a peak, that is at its bottom. */
export interface TopsideLayer {
  profile: DepthProfile;
  hasPeak: boolean;
  errors?: ThicknessErrors;
}

const TECU_PER_MHZ2_KM = (densityM3(1) * 1000) / 1e16;
const CONTENT_TOLERANCE_MHZ2_KM = 1e-3;
const SLOPE_STEP_KM = 1;
/** A longer one tells only that the profile is level. */
const LONGEST_SCALE_KM = 5000;
/**
 * At the peak itself H is 0/0. It is carried there in a straight line from these two levels of a
 * Chapman layer, in scale heights above its peak, which echoes fix far better than the curvature.
 */
const PEAK_LEVELS = [0.5, 1.25];
/** A satellite fewer scale heights than this above the peak sees too little of the layer. */
const LEAST_LEVEL = 0.5;

/** ln(Nmax/N) of an α-Chapman layer, z scale heights above its peak. */
export const chapmanDrop = (z: number): number => (z + Math.expm1(-z)) / 2;

/** The inverse of `chapmanDrop`, by Newton's method from above. */
export function chapmanLevel(drop: number): number {
  let z = 2 * (Math.sqrt(drop) + drop);
  for (let i = 0; i < 5 && z > 0; i++) z += (2 * (chapmanDrop(z) - drop)) / Math.expm1(-z);
  return z;
}

/** The two levels, drawn together under a low satellite, and the weight of H at each. */
export function peakLevels(dropAtSatellite: number): { z: number; weight: number }[] {
  const [low, high] = PEAK_LEVELS;
  const shrink = Math.min(1, (0.99 * chapmanLevel(dropAtSatellite)) / high);
  return [
    { z: low * shrink, weight: high / (high - low) },
    { z: high * shrink, weight: -low / (high - low) },
  ];
}

const dropAt = ({ fn2, bottomKm }: DepthProfile, depthKm: number): number =>
  Math.log(fn2(bottomKm) / fn2(depthKm));

export function peakScaleHeightKm(profile: DepthProfile): number | null {
  if (!(chapmanLevel(dropAt(profile, 0)) >= LEAST_LEVEL)) return null;
  const scaleKm = peakLevels(dropAt(profile, 0)).reduce((total, { z, weight }) => {
    const depthKm = findRoot((at) => dropAt(profile, at) - chapmanDrop(z), 0, profile.bottomKm);
    return total + (weight * (profile.bottomKm - depthKm)) / z;
  }, 0);
  return scaleKm > 0 ? scaleKm : null;
}

export function contentTecu({ fn2, kinksKm, bottomKm }: DepthProfile): number {
  const ends = [0, ...kinksKm.filter((at) => at > 0 && at < bottomKm), bottomKm];
  const pieces = ends
    .slice(1)
    .map((end, i) => integrate(fn2, ends[i], end, CONTENT_TOLERANCE_MHZ2_KM));
  return TECU_PER_MHZ2_KM * pieces.reduce((total, piece) => total + piece, 0);
}

export function verticalScaleKm({ fn2, bottomKm }: DepthProfile, depthKm: number): number | null {
  const [from, to] = [
    Math.max(0, depthKm - SLOPE_STEP_KM),
    Math.min(bottomKm, depthKm + SLOPE_STEP_KM),
  ];
  const scaleKm = (to - from) / Math.log(fn2(to) / fn2(from));
  return scaleKm > 0 && scaleKm < LONGEST_SCALE_KM ? scaleKm : null;
}

export function chapmanScaleKm(profile: DepthProfile, depthKm: number): number | null {
  const scaleKm = (profile.bottomKm - depthKm) / chapmanLevel(dropAt(profile, depthKm));
  return scaleKm > 0 && scaleKm < LONGEST_SCALE_KM ? scaleKm : null;
}

const times = (value: number | null, share: number | undefined): number | null =>
  value === null || share === undefined ? null : value * share;

export function thicknessOf({ profile, hasPeak, errors }: TopsideLayer): Thickness {
  const content = contentTecu(profile);
  const [tecTecu, scaleHeightKm] = hasPeak ? [content, peakScaleHeightKm(profile)] : [null, null];
  return {
    tecTecu,
    tecSigmaTecu: times(tecTecu, errors?.tecShare),
    partialTecTecu: hasPeak ? null : content,
    scaleHeightKm,
    scaleHeightSigmaKm: times(scaleHeightKm, errors?.peakScaleShare),
  };
}

export function scaleHeightsAt(
  { profile, hasPeak, errors }: TopsideLayer,
  depthKm: number,
): ScaleHeights {
  const scaleHeightKm = hasPeak ? chapmanScaleKm(profile, depthKm) : null;
  const vertical = verticalScaleKm(profile, depthKm);
  return {
    scaleHeightKm,
    scaleHeightSigmaKm: times(scaleHeightKm, errors?.scaleShareAt(depthKm)),
    verticalScaleKm: vertical,
    verticalScaleSigmaKm: times(vertical, errors?.verticalShareAt(depthKm)),
  };
}
