import { integrate } from '../numerics/integrate';
import { groupIndex, sin2Theta } from './groupIndex';
import type { FieldPath, Fn2ByDepth, Wave } from './medium';
import { reflectionFn2 } from './plasma';

/** Allowed gap between the two quadrature rules; the finer one's error is far smaller. */
const TOLERANCE_KM = 0.02;
const WIDEST_PANEL = 3;
const FAR_KM = 1e4;

/** 1 in free space, 0 where the wave reflects, and negative beyond. */
export const gapIn = ({ mode, frequencyMhz }: Wave, fn2: number, fhMhz: number): number =>
  (reflectionFn2(mode, frequencyMhz, fhMhz) - fn2) / (frequencyMhz * frequencyMhz);

export const reflectionGap = (wave: Wave, field: FieldPath, fn2: Fn2ByDepth, z: number): number =>
  gapIn(wave, fn2(z), field.fhMhz(z));

/** Where quadrature nodes crowd: `beyondKm` past the near end, and how fine the detail is there. */
interface Focus {
  beyondKm: number;
  detailKm: number;
}

/**
 * ∫ μ′ dz between two depths, with the nodes crowded toward `nearKm`. Putting t² for the distance
 * to the focus removes the 1/√ singularity of a reflection, and t = t0 sinh s grades the nodes
 * down to the detail t0².
 */
export function gradedPathKm(
  { mode, frequencyMhz }: Wave,
  field: FieldPath,
  fn2: Fn2ByDepth,
  nearKm: number,
  farKm: number,
  { beyondKm, detailKm }: Focus,
): number {
  const reach = beyondKm + Math.abs(farKm - nearKm);
  const t0 = Math.sqrt(Math.min(detailKm, reach));
  const direction = Math.sign(farKm - nearKm);
  const ordinary = mode === 'O';
  const perF = 1 / frequencyMhz;

  const integrand = (s: number): number => {
    const grown = Math.exp(s);
    const shrunk = 1 / grown;
    const t = (t0 * (grown - shrunk)) / 2;
    const z = nearKm + direction * (t * t - beyondKm);
    const x = fn2(z) * perF * perF;
    const index = groupIndex(ordinary, x, field.fhMhz(z) * perF, field.cos2Theta(z));
    return index * t * t0 * (grown + shrunk);
  };

  const first = Math.asinh(Math.sqrt(beyondKm) / t0);
  const span = Math.asinh(Math.sqrt(reach) / t0) - first;
  const panels = Math.ceil(span / WIDEST_PANEL);
  let pathKm = 0;
  for (let i = 0; i < panels; i++) {
    const from = first + (span * i) / panels;
    pathKm += integrate(integrand, from, from + span / panels, TOLERANCE_KM);
  }
  return pathKm;
}

/**
 * The group path ∫ μ′ dz across a smooth stretch that the wave crosses, or at whose bottom it
 * reflects.
 */
export function groupPathKm(
  wave: Wave,
  field: FieldPath,
  fn2: Fn2ByDepth,
  topKm: number,
  bottomKm: number,
): number {
  const thicknessKm = bottomKm - topKm;
  if (!(thicknessKm > 1e-9)) return 0;

  const stepKm = thicknessKm / 1024;
  const gap = reflectionGap(wave, field, fn2, bottomKm);
  const slope = (reflectionGap(wave, field, fn2, bottomKm - stepKm) - gap) / stepKm;
  const focus = { beyondKm: FAR_KM, detailKm: FAR_KM };
  if (slope > 0) {
    focus.beyondKm = gap < 1e-13 ? 0 : Math.min(FAR_KM, gap / slope);
    if (wave.mode === 'O') {
      // The O wave turns quasi-transverse only where 1 − X < Y sin²θ / 2 cos θ. Near a magnetic
      // pole that layer is centimetres thick and still holds much of the delay.
      const sin2 = sin2Theta(field.cos2Theta(bottomKm));
      const y = field.fhMhz(bottomKm) / wave.frequencyMhz;
      if (y > 0) focus.detailKm = (y * sin2) / (2 * Math.sqrt(1 - sin2) * slope);
    }
  }
  return gradedPathKm(wave, field, fn2, bottomKm, topKm, focus);
}
