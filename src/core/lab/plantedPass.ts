import { igrfAt } from '../models/igrf';
import { loadIri } from '../models/iri';
import { multiplesOf } from '../numerics/basics';
import { seededRandom } from '../numerics/random';
import type { Place } from '../place';
import { alongCircularTrack } from '../simulation/circularTrack';
import type { WaveSample } from '../waves/types';
import { covered } from './covered';
import type { Range } from './settings';

const START: Place = { timeMs: Date.UTC(1988, 4, 31, 17), latDeg: 24, lonDeg: 38, altKm: 960 };
const INCLINATION_DEG = 82.5;
const TICK_S = 4;
const LONGEST_S = 780;
/** The first crest lies this share of a wavelength into the pass. */
const FIRST_CREST = 0.3;
/** The trough lies this share of the way along the pass, and is steeper on its poleward side. */
const TROUGH = { along: 0.6, southDeg: 2.2, northDeg: 1.5 };

export const PLANTING_RANGES = {
  amplitudeMhz: [0, 0.6, 0.01],
  wavelengthDeg: [2, 30, 0.5],
  troughMhz: [0, 2.5, 0.1],
  noiseMhz: [0, 0.4, 0.01],
  stepS: [TICK_S, 120, TICK_S],
  lengthDeg: [8, 40, 1],
} satisfies Record<string, Range>;

export type Planting = Record<keyof typeof PLANTING_RANGES | 'seed', number>;

/** A place on the track, with the quiet foF2 there. */
export interface Station {
  place: Place;
  mlatDeg: number;
  quietMhz: number;
}

/** The longest pass at the finest step. Its quiet foF2 is IRI's, scaled and tilted. */
export function quietTrack(): Promise<Station[]> {
  const igrf = covered(igrfAt(START.timeMs));
  const firstDeg = igrf.dipoleLatitudeDeg(START);
  return Promise.all(
    multiplesOf(TICK_S, 0, LONGEST_S).map(async (seconds) => {
      const place = alongCircularTrack(START, INCLINATION_DEG, seconds);
      const mlatDeg = igrf.dipoleLatitudeDeg(place);
      const { foF2Mhz } = covered(await loadIri(place));
      return { place, mlatDeg, quietMhz: (1.06 - 0.003 * (mlatDeg - firstDeg)) * foF2Mhz };
    }),
  );
}

export interface PlantedPass {
  /** The stations that the pass flies over, sounded or not. Their quiet foF2 has the trough. */
  truth: (Station & { waveMhz: number })[];
  samples: (WaveSample & { mlatDeg: number; trueMhz: number })[];
  /** The mean step between soundings. */
  stepDeg: number;
}

/** Each station keeps its own draw of noise, so a slider changes only what it names. */
export function plantWave(track: readonly Station[], planting: Planting): PlantedPass {
  const { amplitudeMhz, wavelengthDeg, troughMhz, noiseMhz, stepS, lengthDeg, seed } = planting;
  const random = seededRandom(seed);
  const flownDeg = (station: Station): number => station.mlatDeg - track[0].mlatDeg;
  const truth = track
    .filter((station) => flownDeg(station) <= lengthDeg)
    .map((station) => {
      const cycles = flownDeg(station) / wavelengthDeg - FIRST_CREST;
      const offDeg = flownDeg(station) - TROUGH.along * lengthDeg;
      const z = offDeg / (offDeg < 0 ? TROUGH.southDeg : TROUGH.northDeg);
      const quietMhz = station.quietMhz - troughMhz * Math.exp((-z * z) / 2);
      return { ...station, quietMhz, waveMhz: amplitudeMhz * Math.cos(2 * Math.PI * cycles) };
    });
  const samples = truth
    .map(({ place, mlatDeg, quietMhz, waveMhz }, i) => ({
      id: String(i),
      place,
      mlatDeg,
      trueMhz: quietMhz + waveMhz,
      value: quietMhz + waveMhz + noiseMhz * random.normal(),
    }))
    .filter((_, i) => (i * TICK_S) % stepS === 0);
  const last = truth.length - 1;
  return { truth, samples, stepDeg: ((flownDeg(truth[last]) / last) * stepS) / TICK_S };
}
