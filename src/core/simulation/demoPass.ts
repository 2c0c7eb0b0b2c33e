import { fieldPath } from '../models/fieldPath';
import { igrfAt } from '../models/igrf';
import { loadIri } from '../models/iri';
import { modelMessages, type ModelProblem } from '../models/messages';
import { multiplesOf } from '../numerics/basics';
import { seededRandom } from '../numerics/random';
import type { TracePoint } from '../physics/trace';
import { isoTime, type Place } from '../place';
import { describeWith } from '../problem';
import type { Result } from '../result';
import type { Calibration } from '../scaling/calibration';
import { alongCircularTrack } from './circularTrack';
import {
  calibrationOf,
  type IonogramLayout,
  type IonogramSpec,
  type Reception,
} from './ionogramSpec';
import { pickPoints, type Picking } from './operator';
import { plasmaResponse } from './response';
import { topsideProfile, type TopsideShape } from './topsideShape';

/** y = [α + β (Φ − Φ1)] y_IRI + A cos[2π (Φ − Φ0) / L] + scatter, with A and scatter in y's unit. */
export interface PlantedWave {
  alpha: number;
  betaPerDeg: number;
  amplitude: number;
  wavelengthDeg: number;
  phaseDeg: number;
  scatter: number;
}

export interface DemoFrame {
  /** Without an extension. */
  name: string;
  place: Place;
  truth: TopsideShape & { mlatDeg: number };
  /** Empty on the frames that are left to try. */
  points: TracePoint[];
  spec: IonogramSpec;
}

export interface DemoPass {
  calibration: Calibration;
  planted: Record<'foF2Mhz' | 'hmF2Km', PlantedWave>;
  frames: DemoFrame[];
}

const SEED = 1809;
const START: Place = {
  timeMs: Date.UTC(1988, 4, 31, 17, 6, 30),
  latDeg: 42,
  lonDeg: 38,
  altKm: 960,
};
const INCLINATION_DEG = 82.5;
const FRAME_COUNT = 49;
const PERIOD_S = 8;
const LEFT_TO_TRY = [6, 19, 30, 41];

/** The waves are those that Denisenko and others found on 31 May 1988; the rest is made up. */
const PLANTED: DemoPass['planted'] = {
  foF2Mhz: {
    alpha: 1.06,
    betaPerDeg: -0.004,
    amplitude: 0.23,
    wavelengthDeg: 10.67,
    phaseDeg: -4.14,
    scatter: 0.04,
  },
  hmF2Km: {
    alpha: 0.97,
    betaPerDeg: 0.002,
    amplitude: 14.3,
    wavelengthDeg: 12.23,
    phaseDeg: 0.34,
    scatter: 2,
  },
};
const TOPSIDE = { scaleHeightKm: 48, scaleHeightGrowth: 0.1 };

/** The IS-338 sounder's sweep, three pixels a step. */
const LAYOUT: IonogramLayout = {
  width: 1100,
  height: 590,
  frequency: [
    { px: 61.5, mhz: 0.3 },
    { px: 205.5, mhz: 1.5 },
    { px: 1072.5, mhz: 15.95 },
  ],
  depth: [
    { px: 40.5, km: 0 },
    { px: 540.5, km: 2000 },
  ],
  labelledMhz: [0.5, 1, 1.5, ...multiplesOf(1, 3, 15)],
  labelledKm: multiplesOf(200, 0, 2000),
};
const RECEPTION: Reception = { pulseKm: 20, noise: 0.13, fading: 0.45, interferenceStripes: 9 };

const HAND = { scatterMhz: 0.002, scatterKm: 2 };
const PICKINGS: Picking[] = [
  {
    mode: 'X',
    shares: [
      0, 0.01, 0.025, 0.05, 0.08, 0.12, 0.17, 0.24, 0.32, 0.41, 0.5, 0.59, 0.68, 0.76, 0.83, 0.88,
      0.92, 0.95, 0.975, 0.99,
    ],
    ...HAND,
  },
  { mode: 'O', shares: [0.15, 0.3, 0.8, 0.9, 0.96], ...HAND },
];

/** Both models cover the demo's date, so a failure is a fault of the program. */
function covered<T>(model: Result<T, ModelProblem>): T {
  if (!model.ok) throw new Error(describeWith(modelMessages, model.problem));
  return model.value;
}

async function demoFrame(index: number, firstMlatDeg: number): Promise<DemoFrame> {
  const place = alongCircularTrack(START, INCLINATION_DEG, index * PERIOD_S);
  const igrf = covered(igrfAt(place.timeMs));
  const iri = covered(await loadIri(place));
  const mlatDeg = igrf.dipoleLatitudeDeg(place);
  const random = seededRandom(SEED + index);

  const disturbed = (quantity: keyof typeof PLANTED): number => {
    const { alpha, betaPerDeg, amplitude, wavelengthDeg, phaseDeg, scatter } = PLANTED[quantity];
    const trend = (alpha + betaPerDeg * (mlatDeg - firstMlatDeg)) * iri[quantity];
    const wave = amplitude * Math.cos((2 * Math.PI * (mlatDeg - phaseDeg)) / wavelengthDeg);
    return trend + wave + scatter * random.normal();
  };
  const truth = { foF2Mhz: disturbed('foF2Mhz'), hmF2Km: disturbed('hmF2Km'), ...TOPSIDE, mlatDeg };
  const field = fieldPath(igrf, place);
  const profile = topsideProfile(truth, place.altKm);
  const seed = Math.floor(random.uniform() * 2 ** 32);
  const pickings = LEFT_TO_TRY.includes(index) ? [] : PICKINGS;
  return {
    name: `simulated_${isoTime(place.timeMs).replace(/[-:Z]/g, '').replace('T', '_')}`,
    place,
    truth,
    points: pickings.flatMap((picking) => pickPoints(picking, field, profile, random)),
    spec: {
      ...LAYOUT,
      ...RECEPTION,
      ...plasmaResponse(field, profile),
      seed,
      timeMs: place.timeMs,
    },
  };
}

/** A simulated pass of Cosmos-1809, northward over European Russia. It is the same every time. */
export async function demoPass(): Promise<DemoPass> {
  const firstMlatDeg = covered(igrfAt(START.timeMs)).dipoleLatitudeDeg(START);
  const frames = Array.from({ length: FRAME_COUNT }, (_, i) => demoFrame(i, firstMlatDeg));
  return {
    calibration: calibrationOf(LAYOUT),
    planted: PLANTED,
    frames: await Promise.all(frames),
  };
}
