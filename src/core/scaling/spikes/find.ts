import { mean, median } from '../../numerics/basics';
import type { Axis } from '../axis';
import type { Hanging } from './hanging';
import type { Strip } from './strip';

/** Shorter marks are as often specks of noise. */
const LEAST_INK_KM = 25;
/** Two tips are two spikes where the ink between them falls under this share of the lesser. */
const SADDLE_SHARE = 0.55;
/** A wedge's foot, under this share of its tip, is lopsided by the receiver's recovery. */
const FOOT_SHARE = 0.25;

/** The receivers' band is about 30 kHz, so finer detail is the raster of the pulses. */
const BLUR_MHZ = 0.025;
/** A resonance is at least this half-width, in columns; a streak of noise is one column, smoothed. */
const HALF_COLUMNS = { streak: 0.65, spike: 1.3, most: 3.5 };
/** A mark is half as bold over a column whose usual level is this. */
const BUSY_LEVEL = 0.16;
/** Interference does not make a wedge of this half-width, in columns. */
const WEDGE_COLUMNS = 2.2;
/**
 * A line's ragged or leaning edge leaves a sliver beside it. Alouette-1's markers, at 0.5, 1.5, 2
 * and 2.5 MHz, would pass for the harmonics of 0.5 MHz, so no thin mark beside one is trusted.
 */
const SLIVER = { halfColumns: 1.1, reach: 5, lineLevel: 0.3, markerLevel: 0.15, boldness: 0.07 };

/** Something that hangs from the top of an ionogram: a resonance, a trace's start, or noise. */
export interface HangingSpike {
  /** Its centre of ink. */
  frequencyMhz: number;
  halfWidthMhz: number;
  /** Its length, were it saturated. */
  inkKm: number;
  /** Its length, raised for a wide wedge and lowered for what may be interference or a marker. */
  boldnessKm: number;
}

function smoothed(inkKm: Float32Array, frequency: Axis): Float32Array {
  return inkKm.map((_, x) => {
    const columnMhz = frequency.valueAt(x + 1) - frequency.valueAt(x);
    const reach = Math.max(2, BLUR_MHZ / columnMhz);
    let [total, weights] = [0, 0];
    for (let k = -Math.floor(reach); k < reach; k++) {
      const weight = reach - Math.abs(k);
      total += weight * (inkKm[x + k] ?? 0);
      weights += weight;
    }
    return total / weights;
  });
}

/** The lowest column on the way from a tip to its foot or to higher ground; null if no saddle. */
function edgeOf(ink: Float32Array, tip: number, step: 1 | -1): number | null {
  let lowest = tip;
  for (let x = tip + step; x >= 0 && x < ink.length; x += step) {
    const isHigher = step > 0 ? ink[x] > ink[tip] : ink[x] >= ink[tip];
    if (isHigher) return ink[lowest] < SADDLE_SHARE * ink[tip] ? lowest : null;
    if (ink[x] < ink[lowest]) lowest = x;
    if (ink[x] < FOOT_SHARE * ink[tip] || ink[lowest] < SADDLE_SHARE * ink[x]) break;
  }
  return lowest;
}

const about = (levels: Float32Array, x: number, reach: number): number[] => [
  ...levels.subarray(Math.max(0, x - reach), Math.max(0, x + reach + 1)),
];

/** The columns of the markers, or none if the calibration's are not drawn on the picture. */
function markerColumns({ usual }: Hanging, { markersMhz, frequency }: Strip): number[] {
  const columns = markersMhz.map((mhz) => Math.floor(frequency.pxAt(mhz)));
  const levels = columns.map((x) => Math.max(0, ...about(usual, x, SLIVER.reach)));
  return median(levels) > SLIVER.markerLevel ? columns : [];
}

function boldnessOf(tip: number, half: number, { usual }: Hanging, markers: number[]): number {
  const { streak, spike, most } = HALF_COLUMNS;
  const breadth = Math.max(0.1, (Math.min(half, most) - streak) / (spike - streak));
  if (half > WEDGE_COLUMNS) return breadth;
  const isSliver =
    markers.some((x) => Math.abs(x - tip) < SLIVER.reach) ||
    (half < SLIVER.halfColumns && Math.max(...about(usual, tip, SLIVER.reach)) > SLIVER.lineLevel);
  const busy = Math.max(0, mean(about(usual, tip, 2))) / BUSY_LEVEL;
  return (breadth * (isSliver ? SLIVER.boldness : 1)) / (1 + busy ** 2);
}

/** In order of frequency. */
export function spikesOf(hanging: Hanging, strip: Strip): HangingSpike[] {
  const { frequency } = strip;
  const ink = smoothed(hanging.inkKm, frequency);
  const markers = markerColumns(hanging, strip);
  const spikes: HangingSpike[] = [];
  ink.forEach((tipKm, tip) => {
    if (tipKm < LEAST_INK_KM) return;
    const [left, right] = [edgeOf(ink, tip, -1), edgeOf(ink, tip, 1)];
    if (left === null || right === null) return;
    let [weight, moment] = [0, 0];
    for (let x = left; x <= right; x++) {
      const above = Math.max(0, ink[x] - FOOT_SHARE * tipKm);
      weight += above;
      moment += above * (x + 0.5);
    }
    const centre = moment / weight;
    const half = weight / ((1 - FOOT_SHARE) * tipKm) / 2;
    spikes.push({
      frequencyMhz: frequency.valueAt(centre),
      halfWidthMhz: (frequency.valueAt(centre + half) - frequency.valueAt(centre - half)) / 2,
      inkKm: tipKm,
      boldnessKm: tipKm * boldnessOf(tip, half, hanging, markers),
    });
  });
  return spikes;
}
