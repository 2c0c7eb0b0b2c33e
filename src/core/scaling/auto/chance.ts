import { sum } from '../../numerics/basics';
import type { Fit } from './refine';
import type { Subject } from './subject';

/** Where a cusp begins, as fN ÷ foF2, and how far down its echoes usually go from there. */
export const CUSP_REACH = 0.93;
export const CUSP_KM = 180;
/** In units: how wide a curve is to a stray edge, and how far beside a cusp strays are counted. */
const CURVE_WIDTH = 2.8;
const MARGIN = 8;

/**
 * The weight that stray edges would give both cusps by chance. They are counted around the cusps,
 * because the grain of a spread echo offers a cusp wherever one is tried.
 */
export function chanceCusp(scene: Subject, { trial, curves, matches }: Fit): number {
  const { edges, frequency, unitX, unitKm } = scene;
  const first = curves[1].frequencyMhz.findIndex((mhz) => mhz > CUSP_REACH * trial.foF2Mhz);
  const taken = new Set(matches.map(({ edge }) => edge));
  return sum(
    curves.map(({ frequencyMhz, depthKm }) => {
      const [from, to] = [first, frequencyMhz.length - 1].map((j) =>
        frequency.pxAt(frequencyMhz[j]),
      );
      const columns = edges.slice(Math.max(0, from - MARGIN * unitX), to + MARGIN * unitX);
      const strays = columns.flat().filter((edge) => {
        const belowKm = edge.depthKm - depthKm[first];
        return belowKm > 0 && belowKm < CUSP_KM && !edge.groundLike && !taken.has(edge);
      });
      const area = (Math.max(1, columns.length) / unitX) * (CUSP_KM / unitKm);
      const length = Math.hypot((to - from) / unitX, CUSP_KM / unitKm);
      return (CURVE_WIDTH * length * sum(strays.map(({ worth }) => worth))) / area;
    }),
  );
}
