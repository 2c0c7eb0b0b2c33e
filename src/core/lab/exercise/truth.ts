// A link must give the same truth for ever, so nothing here may change, and it takes nothing from
// a table that gets revised: IGRF is definitive for 1988, and IRI is not used. Browsers differ in
// the last bits of exp, log and sin, so each value is rounded before anything is made from it.
import { fieldPath } from '../../models/fieldPath';
import { igrfAt } from '../../models/igrf';
import { seededRandom } from '../../numerics/random';
import type { DepthProfile, FieldPath } from '../../physics/medium';
import { cutoffMhz, zInfinityMhz, type Mode } from '../../physics/plasma';
import type { TracePoint } from '../../physics/trace';
import { virtualDepthKm } from '../../physics/virtualDepth';
import type { Place } from '../../place';
import { alongCircularTrack } from '../../simulation/circularTrack';
import { topsideProfile, type TopsideShape } from '../../simulation/topsideShape';
import { covered } from '../covered';
import type { Exercise } from './exercise';

const MIDDLE = { timeMs: Date.UTC(1988, 4, 31, 17, 10), lonDeg: 38 };
const INCLINATION_DEG = 82.5;
const SCALE_HEIGHT_GROWTH = 0.05;
/** The quiet foF2 falls by this share with each degree toward the nearer pole. */
const FALL_PER_DEG = 0.005;
const TRACE_STEPS = 90;

export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

export interface TrueFrame extends TopsideShape {
  place: Place;
  mlatDeg: number;
  /** The planted wave's part of foF2. */
  waveMhz: number;
  imageSeed: number;
}

/** A cos[2π (Φ − crest) / L], with the crest nearest the middle of the pass. */
export interface TrueWave {
  amplitudeMhz: number;
  wavelengthDeg: number;
  crestDeg: number;
}

export interface Truth {
  frames: TrueFrame[];
  wave: TrueWave | null;
}

export const trueWaveAt = (wave: TrueWave, mlatDeg: number): number =>
  wave.amplitudeMhz * Math.cos((2 * Math.PI * (mlatDeg - wave.crestDeg)) / wave.wavelengthDeg);

export function truthOf(exercise: Exercise): Truth {
  const { seed, latDeg, altKm, hmF2Km, scaleHeightKm, pass } = exercise;
  const random = seededRandom(seed);
  const igrf = covered(igrfAt(MIDDLE.timeMs));
  const middle = { ...MIDDLE, latDeg, altKm };
  const middleDeg = rounded(igrf.dipoleLatitudeDeg(middle), 3);
  const wave = pass && {
    amplitudeMhz: pass.amplitudeMhz,
    wavelengthDeg: pass.wavelengthDeg,
    crestDeg: rounded(middleDeg + (random.uniform() - 0.5) * pass.wavelengthDeg, 2),
  };
  const { frames: count, stepS, scatterMhz } = pass ?? { frames: 1, stepS: 0, scatterMhz: 0 };

  const frames = Array.from({ length: count }, (_, i): TrueFrame => {
    const place = alongCircularTrack(middle, INCLINATION_DEG, (i - (count - 1) / 2) * stepS);
    const mlatDeg = rounded(igrf.dipoleLatitudeDeg(place), 3);
    const polewardDeg = pass ? (latDeg < 0 ? -1 : 1) * (mlatDeg - middleDeg) : 0;
    const quietMhz = exercise.foF2Mhz * (1 - FALL_PER_DEG * polewardDeg);
    const waveMhz = wave ? rounded(trueWaveAt(wave, mlatDeg), 3) : 0;
    return {
      place,
      mlatDeg,
      waveMhz,
      foF2Mhz: rounded(quietMhz + waveMhz + rounded(scatterMhz * random.normal(), 3), 3),
      hmF2Km,
      scaleHeightKm,
      scaleHeightGrowth: SCALE_HEIGHT_GROWTH,
      imageSeed: Math.floor(random.uniform() * 2 ** 32),
    };
  });
  return { frames, wave };
}

export interface Medium {
  field: FieldPath;
  profile: DepthProfile;
}

export const mediumOf = (frame: TrueFrame): Medium => ({
  field: fieldPath(covered(igrfAt(frame.place.timeMs)), frame.place),
  profile: topsideProfile(frame, frame.place.altKm),
});

/** One mode's leading edge from its cut-off on, to 0.1 kHz and 0.1 km. */
export function trueTrace({ field, profile }: Medium, mode: Mode): TracePoint[] {
  const fnAt = (z: number): number => Math.sqrt(profile.fn2(z));
  const cutoffAt = (z: number): number => cutoffMhz(mode, fnAt(z), field.fhMhz(z));
  const limit = mode === 'Z' ? zInfinityMhz(fnAt(0), field.fhMhz(0), field.cos2Theta(0)) : Infinity;
  const first = rounded(cutoffAt(0), 4);
  const last = rounded(Math.min(cutoffAt(profile.bottomKm), limit), 4);

  const trace: TracePoint[] = [{ mode, frequencyMhz: first, depthKm: 0 }];
  for (let i = 1; i < TRACE_STEPS; i++) {
    // A trace is steep at both ends, so the frequencies crowd there.
    const share = (1 - Math.cos((Math.PI * i) / TRACE_STEPS)) / 2;
    const frequencyMhz = rounded(first * (last / first) ** share, 4);
    if (frequencyMhz <= trace[trace.length - 1].frequencyMhz || frequencyMhz >= last) continue;
    const depthKm = virtualDepthKm({ mode, frequencyMhz }, field, profile);
    if (depthKm !== null) trace.push({ mode, frequencyMhz, depthKm: rounded(depthKm, 1) });
  }
  return trace;
}
