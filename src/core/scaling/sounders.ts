import { phrase } from '../language/translate';

/** What a sounder prints on its ionograms. Presets only suggest values; each can be typed over. */
export interface Sounder {
  /** In English. Show it through `t`. */
  name: string;
  markersMhz: readonly number[];
  /** Spacing of the range lines, where known. */
  rangeStepKm: number | null;
  /** False where the values have no documentary source. */
  confirmed: boolean;
  /** How the sweep spaces its markers, where a real ionogram has shown it. */
  spacing?: MarkerSpacing;
  /** The echo that returns just as the next pulse leaves. */
  deepestKm?: number;
}

export interface MarkerSpacing {
  /** From each marker to the next, in any one unit. */
  gaps: readonly number[];
  /** The share by which a gap varies from frame to frame. */
  scatter: number;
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

/** Model-labelled on one Alouette-1 film frame of the Canadian Space Agency. */
const ALOUETTE_1_SPACING: MarkerSpacing = {
  gaps: [118, 52, 45, 89, 88, 89, 102, 57, 56, 133, 151, 109, 135],
  scatter: 0.04,
};

/** IS-338 has no known markers: these are its sweep's start, change of step, and end. */
const IS_338_CORNERS = [0.3, 1.5, 15.95];

export const SOUNDERS = {
  'isis-2': {
    name: 'ISIS-2',
    markersMhz: ISIS_MARKERS,
    rangeStepKm: 200,
    confirmed: true,
    spacing: ISIS_SPACING,
    deepestKm: 3331,
  },
  'isis-1': {
    name: 'ISIS-1',
    markersMhz: ISIS_MARKERS,
    rangeStepKm: null,
    confirmed: true,
    spacing: ISIS_SPACING,
  },
  'alouette-1': {
    name: phrase('Alouette-1'),
    markersMhz: [0.5, 1.5, 2, 2.5, 3.5, 4.5, 5.5, 6.5, 7, 7.5, 8.5, 9.5, 10.5, 11.5],
    rangeStepKm: 100,
    confirmed: true,
    spacing: ALOUETTE_1_SPACING,
  },
  'alouette-2': {
    name: phrase('Alouette-2'),
    markersMhz: [0.12, 2, 14.5],
    rangeStepKm: null,
    confirmed: false,
  },
  'cosmos-1809': {
    name: phrase('Cosmos-1809'),
    markersMhz: IS_338_CORNERS,
    rangeStepKm: null,
    confirmed: false,
  },
  'intercosmos-19': {
    name: phrase('Intercosmos-19'),
    markersMhz: IS_338_CORNERS,
    rangeStepKm: null,
    confirmed: false,
  },
} as const satisfies Record<string, Sounder>;

export type SounderId = keyof typeof SOUNDERS;

export const SOUNDER_IDS = Object.keys(SOUNDERS) as SounderId[];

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
