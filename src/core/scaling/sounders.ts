import { phrase } from '../language/translate';
import { sum } from '../numerics/basics';

/** What a sounder prints on its ionograms. Presets only suggest values; each can be typed over. */
export interface Sounder {
  /** In English. Show it through `t`. */
  name: string;
  markersMhz: readonly number[];
  /** Whether the first marker is often left off, so that its place is worth estimating. */
  oftenLacksFirst?: boolean;
  /** Spacing of the range lines, where known. */
  rangeStepKm: number | null;
  /** False where the values have no documentary source. */
  confirmed: boolean;
  /** How the sweep spaces its markers, where a real ionogram has shown it. */
  spacing?: MarkerSpacing;
  /** The echo that returns just as the next pulse leaves. */
  deepestKm?: number;
  /** How many range lines its film has below the zero, where no film seen has had more. */
  filmRangeLines?: number;
  /** Whether its film's range lines lie closer at the bottom than at the top. */
  rangeLinesCloseUp?: boolean;
  /** The satellite's number in the code on the Canadian Space Agency's film. */
  filmNumber?: number;
  orbit: SounderOrbit;
  /** When the sweep reaches each of some rising frequencies, where known. Linear between them. */
  sweep?: readonly SweepTime[];
  /** The usual times from one frame's start to the next's, where known. */
  framePeriodsS?: readonly number[];
}

export interface SounderOrbit {
  lowestKm: number;
  highestKm: number;
  inclinationDeg: number;
  /** Whether the middle of that range will serve for a height that is not known. */
  isNearCircular: boolean;
}

export interface SweepTime {
  mhz: number;
  /** After the frame's start. */
  seconds: number;
}

export interface MarkerSpacing {
  /** From each marker to the next, in any one unit. */
  gaps: readonly number[];
  /** The share by which a gap varies from frame to frame. */
  scatter: number;
  /** Each gap's own standard deviation, in place of that share, where many frames have shown it. */
  sigmas?: readonly number[];
}

const ISIS_MARKERS = [
  0.1, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20,
];

/** Model-labelled on NASA's plot of ISIS-2's ionogram of 1973-06-23 21:56:17 UT. */
const ISIS_SPACING: MarkerSpacing = {
  gaps: [
    17, 28, 28, 28, 28, 28, 28, 28, 39, 39, 39.5, 21, 21, 22, 22, 23, 48, 51.5, 57.5, 67, 81.5,
  ],
  scatter: 0.025,
};

/**
 * Measured on 23 Alouette-1 frames of the Canadian Space Agency, from 1962 to 1968. The sigmas are
 * widened by a third. The gaps after 0.5 and 8.5 MHz drift over the years.
 */
const ALOUETTE_1_SPACING: MarkerSpacing = {
  gaps: [113, 50, 45.5, 88, 86.5, 91, 101, 55.5, 57.5, 134, 146, 104.5, 131.5],
  scatter: 0.025,
  sigmas: [5.6, 2.4, 2.3, 2, 1.8, 1.8, 1.8, 2.1, 1.9, 1.8, 8.5, 2.7, 2.3],
};

/** IS-338 has no known markers: these are its sweep's start, change of step, and end. */
const IS_338_CORNERS = [0.3, 1.5, 15.95];

const ALOUETTE_1_MARKERS = [0.5, 1.5, 2, 2.5, 3.5, 4.5, 5.5, 6.5, 7, 7.5, 8.5, 9.5, 10.5, 11.5];

/** Read from NASA's plot of the same ionogram. A fixed frequency is sounded first. */
const ISIS_SWEEP: SweepTime[] = [
  { mhz: 0.1, seconds: 3.3 },
  { mhz: 2, seconds: 8.6 },
  { mhz: 5, seconds: 11.5 },
  { mhz: 10, seconds: 14.3 },
  { mhz: 20, seconds: 21.8 },
];

/** Film moves steadily, and the markers span 12 s. The first is taken for the frame's start. */
const ALOUETTE_1_SWEEP = ALOUETTE_1_MARKERS.map((mhz, i): SweepTime => {
  const { gaps } = ALOUETTE_1_SPACING;
  return { mhz, seconds: (12 * sum(gaps.slice(0, i))) / sum(gaps) };
});

/** Unconfirmed: 48 steps to 1.5 MHz and 289 more, at 58.6 a second. */
const IS_338_SWEEP = [0, 48, 337].map((steps, i): SweepTime => ({
  mhz: IS_338_CORNERS[i],
  seconds: steps / 58.6,
}));

const PRESETS = {
  'isis-2': {
    name: 'ISIS-2',
    markersMhz: ISIS_MARKERS,
    rangeStepKm: 200,
    confirmed: true,
    spacing: ISIS_SPACING,
    deepestKm: 3331,
    filmNumber: 4,
    orbit: { lowestKm: 1355, highestKm: 1457, inclinationDeg: 88.1, isNearCircular: true },
    sweep: ISIS_SWEEP,
    framePeriodsS: [14, 22],
  },
  'isis-1': {
    name: 'ISIS-1',
    markersMhz: ISIS_MARKERS,
    rangeStepKm: null,
    confirmed: true,
    spacing: ISIS_SPACING,
    filmNumber: 3,
    orbit: { lowestKm: 578, highestKm: 3526, inclinationDeg: 88.4, isNearCircular: false },
    sweep: ISIS_SWEEP,
  },
  'alouette-1': {
    name: phrase('Alouette-1'),
    markersMhz: ALOUETTE_1_MARKERS,
    oftenLacksFirst: true,
    rangeStepKm: 100,
    confirmed: true,
    spacing: ALOUETTE_1_SPACING,
    filmRangeLines: 15,
    rangeLinesCloseUp: true,
    filmNumber: 1,
    orbit: { lowestKm: 990, highestKm: 1065, inclinationDeg: 80.5, isNearCircular: true },
    sweep: ALOUETTE_1_SWEEP,
    framePeriodsS: [17.7],
  },
  'alouette-2': {
    name: phrase('Alouette-2'),
    markersMhz: [0.12, 2, 14.5],
    rangeStepKm: null,
    confirmed: false,
    filmNumber: 2,
    orbit: { lowestKm: 500, highestKm: 3000, inclinationDeg: 79.8, isNearCircular: false },
  },
  'cosmos-1809': {
    name: phrase('Cosmos-1809'),
    markersMhz: IS_338_CORNERS,
    rangeStepKm: null,
    confirmed: false,
    // Only "about 960 km" is documented; the Earth's flattening alone adds 10 km either way.
    orbit: { lowestKm: 930, highestKm: 990, inclinationDeg: 82.5, isNearCircular: true },
    sweep: IS_338_SWEEP,
    framePeriodsS: [8],
  },
  'intercosmos-19': {
    name: phrase('Intercosmos-19'),
    markersMhz: IS_338_CORNERS,
    rangeStepKm: null,
    confirmed: false,
    orbit: { lowestKm: 502, highestKm: 995, inclinationDeg: 74, isNearCircular: false },
    sweep: IS_338_SWEEP,
  },
  mir: {
    name: phrase('Mir'),
    markersMhz: [],
    rangeStepKm: null,
    confirmed: false,
    orbit: { lowestKm: 350, highestKm: 400, inclinationDeg: 51.6, isNearCircular: true },
  },
} satisfies Record<string, Sounder>;

export type SounderId = keyof typeof PRESETS;

export const SOUNDERS: Readonly<Record<SounderId, Sounder>> = PRESETS;

export const SOUNDER_IDS = Object.keys(SOUNDERS) as SounderId[];

/** By name, as a sounder that has come from a worker is a copy. */
export const sounderIdOf = (sounder: Sounder | null): SounderId | null =>
  SOUNDER_IDS.find((id) => SOUNDERS[id].name === sounder?.name) ?? null;

/** The value to offer for the marker after those placed so far, which are in the order placed. */
export function nextMarkerValue(
  axis: 'frequency' | 'depth',
  placed: readonly number[],
  sounder: Sounder | null,
): number {
  const last = placed.at(-1);
  if (axis === 'frequency') {
    const preset = sounder?.markersMhz.find((mhz) => mhz > (last ?? 0) && !placed.includes(mhz));
    if (preset !== undefined) return preset;
  }
  if (last === undefined) return axis === 'frequency' ? 1 : 0;
  const usualStep = axis === 'frequency' ? 1 : (sounder?.rangeStepKm ?? 1000);
  const step = last - (placed.at(-2) ?? last - usualStep);
  return Number((step > 0 ? last + step : Math.max(...placed) + usualStep).toFixed(6));
}
