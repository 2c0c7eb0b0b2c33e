import { clamp } from '../../numerics/basics';
import type { HangingSpike } from './find';
import type { Hanging } from './hanging';
import type { Strip } from './strip';

/** How a kind of line shows, as the logarithms that weighing needs. */
export interface Habit {
  lnPeak: number;
  lnUsualKm: number;
  lnMostShare: number;
  lnUnseen: number;
}

/** A line's boldness varies by a factor of about 2.5 from frame to frame, as a natural logarithm. */
const BOLDNESS_SCATTER = 0.9;
const EXCESS_SCATTER = 0.5;
/** Where no spike is this bold, the boldest is probably hidden. */
const LEAST_BOLDEST_KM = 500;

/** A line that shows with this chance, is usually this bold, and seldom over this share of the boldest. */
export const habit = (chance: number, usualKm: number, mostShare = 1): Habit => ({
  lnMostShare: Math.log(mostShare),
  lnPeak: Math.log(chance * bell(0, BOLDNESS_SCATTER)),
  lnUsualKm: Math.log(usualKm),
  lnUnseen: Math.log(1 - chance),
});

/** The markers' own error, as a share of the frequency. */
const AXIS_SHARE = 0.005;
/**
 * Alouette-1's sweep bends between its markers at 0.5 and 1.5 MHz: on real frames the fH spike there
 * lies 0.01 to 0.1 MHz from where its harmonics put it. Beyond the markers any sweep is a guess.
 */
const BEND = { belowMhz: 1.5, share: 0.06, mostMhz: 0.025, outsideShare: 0.15 };
/** A share of the lines lie farther off: anywhere in their wedge, and by more of the axis's error. */
const STRAYS = { share: 0.12, axisTimes: 2.5 };
/** Stray marks of boldness 100 km, for each MHz and unit of its ln, on the cleanest frame. */
const LEAST_CLUTTER = 0.06;
/** The clutter about a mark is judged from the number of bold ones near it. */
const COUNTED = { boldnessKm: 70, withinMhz: 1.5 };
/** So many of those are the plasma's own. Higher up, most are transmitters on the ground. */
const CROWDED = { belowMhz: 3.5, lines: 6, linesAbove: 2 };
/** The antenna is badly matched at the sweep's start: up to this multiple of the first marker. */
const DEAF_FACTOR = 1.45;
/** On film, marks twice as bold are about a quarter as many. */
const CLUTTER_POWER = 2;
/** However bold, some marks are resonances of other kinds: fQn, fDn, and their sums. */
const OTHER_RESONANCES = 0.012;
/** Those lie above fH, and so are rarer below this. */
const OTHERS_FROM_MHZ = 0.8;
/** Ink this long at a line's frequency may hold the line, though no spike is centred there. */
const COVERING_KM = 60;

export interface WeighedSpike extends HangingSpike {
  /** How far its resonance may lie from its centre, the axis's error included. */
  sigmaMhz: number;
  straySigmaMhz: number;
  /** Marks like it that are no resonance, for each MHz and unit of ln boldness. */
  clutter: number;
}

/** What a picture says for and against a line at any frequency. */
export interface Evidence {
  spikes: WeighedSpike[];
  /** The spike that is likeliest a line at this frequency, or −1. */
  spikeAt: (mhz: number) => number;
  /** The ln of the odds that a spike is this line, and no stray mark. */
  gain: (spike: number, mhz: number, habit: Habit) => number;
  /** Whether a line at this frequency would have been seen, and was not. */
  isBare: (mhz: number) => boolean;
}

function axisErrorMhz(mhz: number, markersMhz: readonly number[]): number {
  const offMhz = Math.min(...markersMhz.map((marker) => Math.abs(marker - mhz)));
  const bendMhz = mhz < BEND.belowMhz ? Math.min(BEND.mostMhz, BEND.share * offMhz) : 0;
  return Math.hypot(AXIS_SHARE * mhz, mhz < markersMhz[0] ? BEND.outsideShare * offMhz : bendMhz);
}

const bell = (x: number, sigma: number): number =>
  Math.exp(-0.5 * (x / sigma) ** 2) / (sigma * Math.sqrt(2 * Math.PI));

const nearness = ({ frequencyMhz, sigmaMhz, straySigmaMhz }: WeighedSpike, mhz: number): number =>
  (1 - STRAYS.share) * bell(mhz - frequencyMhz, sigmaMhz) +
  STRAYS.share * bell(mhz - frequencyMhz, straySigmaMhz);

function clutterLike({ frequencyMhz, boldnessKm }: HangingSpike, bold: HangingSpike[]): number {
  const near = bold.filter(
    (other) => Math.abs(other.frequencyMhz - frequencyMhz) < COUNTED.withinMhz,
  );
  const explained = frequencyMhz < CROWDED.belowMhz ? CROWDED.lines : CROWDED.linesAbove;
  const level = LEAST_CLUTTER + Math.max(0, near.length - explained) / (2 * COUNTED.withinMhz);
  const others = OTHER_RESONANCES * Math.min(1, frequencyMhz / OTHERS_FROM_MHZ);
  return level * (100 / boldnessKm) ** CLUTTER_POWER + others;
}

/** Look-ups are tabled at this step, a fraction of the least error. */
const STEP_MHZ = 0.002;

export function evidenceOf(strip: Strip, hanging: Hanging, found: HangingSpike[]): Evidence {
  const { frequency, markersMhz, width } = strip;
  const lastMhz = frequency.valueAt(width);
  const bold = found.filter(({ boldnessKm }) => boldnessKm > COUNTED.boldnessKm);
  const spikes = found.map((spike) => {
    const axisMhz = axisErrorMhz(spike.frequencyMhz, markersMhz);
    return {
      ...spike,
      sigmaMhz: Math.hypot(spike.halfWidthMhz / 2, axisMhz),
      straySigmaMhz: Math.hypot(spike.halfWidthMhz, STRAYS.axisTimes * axisMhz),
      clutter: clutterLike(spike, bold),
    };
  });

  const steps = Math.ceil(lastMhz / STEP_MHZ);
  const [owners, odds] = [new Int16Array(steps).fill(-1), new Float32Array(steps)];
  spikes.forEach((spike, index) => {
    const reachMhz = 3 * spike.straySigmaMhz;
    const [from, to] = [-reachMhz, reachMhz].map((mhz) =>
      clamp(Math.round((spike.frequencyMhz + mhz) / STEP_MHZ), 0, steps),
    );
    for (let i = from; i < to; i++) {
      const here = nearness(spike, i * STEP_MHZ) / spike.clutter;
      if (here > odds[i]) [owners[i], odds[i]] = [index, here];
    }
  });
  const lnOdds = odds.map(Math.log);
  const lnBoldness = spikes.map(({ boldnessKm }) => Math.log(boldnessKm));
  const lnBoldest = Math.max(Math.log(LEAST_BOLDEST_KM), ...lnBoldness);
  const bare = Uint8Array.from(odds, (_, i) => {
    const x = Math.floor(frequency.pxAt(i * STEP_MHZ));
    if (i * STEP_MHZ < DEAF_FACTOR * markersMhz[0] || x < 1 || x > width - 2) return 0;
    const isCovered = (k: number) => hanging.blind[k] === 1 || hanging.inkKm[k] > COVERING_KM;
    return Number(!isCovered(x - 1) && !isCovered(x) && !isCovered(x + 1));
  });
  const stepOf = (mhz: number): number => Math.round(mhz / STEP_MHZ);
  return {
    spikes,
    spikeAt: (mhz) => (mhz < lastMhz - STEP_MHZ ? owners[stepOf(mhz)] : -1),
    gain: (spike, mhz, { lnPeak, lnUsualKm, lnMostShare }) => {
      const shortfall = Math.min(0, lnBoldness[spike] - lnUsualKm) / BOLDNESS_SCATTER;
      const excess = Math.max(0, lnBoldness[spike] - lnBoldest - lnMostShare) / EXCESS_SCATTER;
      return lnOdds[stepOf(mhz)] + lnPeak - 0.5 * (shortfall * shortfall + excess * excess);
    },
    isBare: (mhz) => mhz < lastMhz - STEP_MHZ && bare[stepOf(mhz)] === 1,
  };
}
