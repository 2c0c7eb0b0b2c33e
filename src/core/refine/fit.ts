import { topsideSamples, type ProfileTable } from '../context/tabulated';
import { NEQUICK_GROWTH, topside } from '../models/iri/topside';
import { mean, rootMeanSquare } from '../numerics/basics';
import { nelderMead } from '../numerics/nelderMead';
import { densityM3 } from '../physics/plasma';

/** NeQuick's topside through a profile. Its limit r is held, as no sounder flies high enough to fix it. */
export interface TopsideFit {
  /** H0 */
  peakScaleKm: number;
  /** g */
  growth: number;
  /** The peak is a parameter too where the profile has none. It is then no measurement. */
  peakIsFitted: boolean;
  foF2Mhz: number;
  hmF2Km: number;
  /** The RMS of ln(N / fit). */
  misfit: number;
  heights: number;
}

/** Over less, H0 and g cannot be told apart. */
const LEAST_SPAN_KM = 150;
const LEAST_HEIGHTS = 8;
/** A fitted peak more scale heights than this under the lowest point could as well lie anywhere. */
const FARTHEST_PEAK_SCALES = 2;
const START_SCALE_KM = 45;
const MOST = { peakScaleKm: 500, growth: 2 };
const SEARCH = { step: 0.3, tolerance: 1e-4 };

/** Least squares in ln N. Null where the profile does not fix the parameters. */
export function fitTopside(table: ProfileTable): TopsideFit | null {
  const samples = topsideSamples(table);
  if (samples.length < LEAST_HEIGHTS) return null;
  const [lowest, highest] = [samples[0], samples[samples.length - 1]];
  if (highest.heightKm - lowest.heightKm < LEAST_SPAN_KM || highest.fnMhz >= lowest.fnMhz)
    return null;
  const logs = samples.map(({ fnMhz }) => Math.log(densityM3(fnMhz)));

  function fitAt([logScale, growthStep, rootDepth]: readonly number[]): TopsideFit {
    const peakScaleKm = START_SCALE_KM * Math.exp(logScale);
    const growth = Math.abs(NEQUICK_GROWTH * (1 + growthStep));
    const { foF2Mhz, hmF2Km } = table.peak ?? {
      foF2Mhz: lowest.fnMhz,
      hmF2Km: lowest.heightKm - START_SCALE_KM * rootDepth ** 2,
    };
    const model = topside({ foF2Mhz, hmF2Km }, peakScaleKm, growth);
    const misses = samples.map(({ heightKm }, i) => logs[i] - Math.log(model(heightKm)));
    const lift = table.peak ? 0 : mean(misses);
    return {
      peakScaleKm,
      growth,
      peakIsFitted: !table.peak,
      foF2Mhz: foF2Mhz * Math.exp(lift / 2),
      hmF2Km,
      misfit: rootMeanSquare(misses.map((miss) => miss - lift)),
      heights: samples.length,
    };
  }
  // A thin layer underflows, and its misfit is then no number.
  const misfitAt = (at: readonly number[]): number => {
    const { misfit } = fitAt(at);
    return Number.isNaN(misfit) ? Infinity : misfit;
  };
  const search = (from: readonly number[]) => nelderMead(misfitAt, from, SEARCH).at;
  // A simplex can collapse in a long valley, so it starts again from where it ends.
  const fit = fitAt(search(search(table.peak ? [0, 0] : [0, 0, 1])));
  const isFixed =
    fit.misfit < Infinity &&
    fit.peakScaleKm < MOST.peakScaleKm &&
    fit.growth < MOST.growth &&
    (!fit.peakIsFitted || lowest.heightKm - fit.hmF2Km < FARTHEST_PEAK_SCALES * fit.peakScaleKm);
  return isFixed ? fit : null;
}
