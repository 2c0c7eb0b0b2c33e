import { localField } from '../../models/fieldPath';
import type { Igrf } from '../../models/igrf';
import { EQUATOR_RADIUS_KM } from '../../models/orbit/flight';
import { dot, inertialKm, norm, plus } from '../../models/orbit/inertial';
import { usualHeight } from '../../models/orbit/usualHeight';
import { mean, median, sum } from '../../numerics/basics';
import type { SounderOrbit } from '../../scaling/sounders';
import type { PassTrack } from './tracks';

/** A pass's values of fH are pooled into at most this many, which is all the shape that they have. */
const MOST_POOLS = 4;
/** Each pool's own error, and one of the markers and IGRF that all share, as shares of fH. */
const FH_ERROR = { own: 0.007, shared: 0.008 };
/** A best track worse than this, for each pool, fits no better than a wrong station's would. */
const MOST_MISFIT = 9;
/** The track given is one that fits at least this well, of the best. */
const GOOD_WEIGHT = 0.6;

/** fH falls as the cube of the radius, so an unknown height is an unknown share of it. */
export function heightShare(orbit: SounderOrbit): number {
  const { altKm, altSigmaKm } = usualHeight(orbit, 0);
  return (3 * altSigmaKm) / (EQUATOR_RADIUS_KM + altKm);
}

/** fH as measured, some seconds after the middle of a pass. */
interface Timed {
  seconds: number;
  fhMhz: number;
}

/** Medians of runs of frames, so that one wrong spike moves nothing. */
function pooled(measured: readonly Timed[]): Timed[] {
  const count = Math.min(MOST_POOLS, measured.length, Math.max(2, Math.floor(measured.length / 3)));
  return Array.from({ length: count }, (_, i) => {
    const run = measured.slice(...[i, i + 1].map((k) => Math.round((k * measured.length) / count)));
    return { seconds: median(run.map((m) => m.seconds)), fhMhz: median(run.map((m) => m.fhMhz)) };
  });
}

/** χ² of a track against the pools, whose errors are partly their own and partly shared. */
function misfitOf(track: PassTrack, pools: Timed[], igrf: Igrf, orbit: SounderOrbit): number {
  if (pools.length === 0) return 0;
  const misses = pools.map((p) => Math.log(p.fhMhz / localField(igrf, track(p.seconds)).fhMhz));
  const common = mean(misses);
  const variance =
    FH_ERROR.shared ** 2 + heightShare(orbit) ** 2 + FH_ERROR.own ** 2 / pools.length;
  return common ** 2 / variance + sum(misses.map((miss) => ((miss - common) / FH_ERROR.own) ** 2));
}

/** Of the tracks that fit, the one nearest all the others: their mean may be no track at all. */
export function centralTrack(tracks: PassTrack[], weights: number[], halfS: number): PassTrack {
  const least = GOOD_WEIGHT * Math.max(...weights);
  // The sum of squared distances to all is least where the product with their mean is greatest.
  const [first, last] = [-halfS, halfS].map((seconds) => {
    const ends = tracks.map((track) => inertialKm({ ...track(seconds), altKm: 0, timeMs: 0 }));
    const middle = ends.reduce((total, end, i) => plus(total, end, weights[i]), {
      x: 0,
      y: 0,
      z: 0,
    });
    return ends.map((end) => dot(end, middle) / norm(end));
  });
  const nearness = weights.map((weight, i) => (weight < least ? -Infinity : first[i] + last[i]));
  return tracks[nearness.indexOf(Math.max(...nearness))];
}

/** How well each track fits the measured fH, with 1 for the best. Null if none fits. */
export function weighTracks(
  tracks: PassTrack[],
  measured: readonly Timed[],
  igrf: Igrf,
  orbit: SounderOrbit,
): number[] | null {
  const pools = pooled(measured);
  const misfits = tracks.map((track) => misfitOf(track, pools, igrf, orbit));
  const least = Math.min(...misfits);
  return least <= MOST_MISFIT * pools.length
    ? misfits.map((misfit) => Math.exp((least - misfit) / 2))
    : null;
}
