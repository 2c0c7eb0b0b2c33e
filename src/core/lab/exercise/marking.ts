import type { Inversion } from '../../inversion/inversion';
import { rootMeanSquare } from '../../numerics/basics';
import { evenSteps } from '../../numerics/interpolate';
import type { Mode } from '../../physics/plasma';
import type { TracePoint } from '../../physics/trace';
import type { Result } from '../../result';
import { analyseWaves } from '../../waves/analyse';
import { assessWaves } from '../../waves/assess';
import type { WaveProblem } from '../../waves/messages';
import type { WaveAnalysis, WaveSettings } from '../../waves/types';
import type { Verdict } from '../../waves/verdict';
import type { Exercise } from './exercise';
import { markPoint, type MarkedPoint } from './misses';
import { mediumOf, trueTrace, truthOf, type TrueFrame, type TrueWave } from './truth';

/** What a student made of one frame. */
export interface Attempt {
  points: readonly TracePoint[];
  inversion: Inversion | null;
  leftOutOfWaves: boolean;
}

export interface ProfilePoint {
  heightKm: number;
  fnMhz: number;
}

export interface MarkedFrame {
  truth: TrueFrame;
  trueProfile: ProfilePoint[];
  trueTraces: Record<Mode, TracePoint[]>;
  peak: Inversion['peak'];
  /** The student's topside, with the true fN at each of its heights. */
  profile: (ProfilePoint & { trueMhz: number })[];
  /** Of fN, over the heights above the true peak. */
  profileRmsPercent: number | null;
  /** The share of the heights from the true peak to the satellite that the profile spans. */
  coveredShare: number;
  points: MarkedPoint[];
}

export interface MarkedWave {
  truth: TrueWave;
  /** As the student set it up in Waves. Null if that is not foF2 against Φ, which was asked for. */
  found: Result<WaveAnalysis, WaveProblem> | null;
  /** Whether the student's wave can be told from noise. */
  verdict: Verdict | null;
  /** The same fit to every frame's true foF2: what faultless digitizing would give. */
  faultless: Result<WaveAnalysis, WaveProblem>;
}

export interface Marking {
  frames: MarkedFrame[];
  wave: MarkedWave | null;
}

function markFrame(truth: TrueFrame, attempt: Attempt | null): MarkedFrame {
  const medium = mediumOf(truth);
  const { altKm } = truth.place;
  const fnAt = (heightKm: number): number => Math.sqrt(medium.profile.fn2(altKm - heightKm));
  const trueTraces = {
    X: trueTrace(medium, 'X'),
    O: trueTrace(medium, 'O'),
    Z: trueTrace(medium, 'Z'),
  };
  const profile = (attempt?.inversion?.profile ?? [])
    .filter(({ source, heightKm }) => source === 'measured' && heightKm >= truth.hmF2Km)
    .map(({ heightKm, fnMhz }) => ({ heightKm, fnMhz, trueMhz: fnAt(heightKm) }));
  const errors = profile.map(({ fnMhz, trueMhz }) => 100 * (fnMhz / trueMhz - 1));
  const heightsKm = profile.map(({ heightKm }) => heightKm);
  const spanKm = profile.length > 0 ? Math.max(...heightsKm) - Math.min(...heightsKm) : 0;
  return {
    truth,
    trueProfile: evenSteps(truth.hmF2Km, altKm, 100).map((h) => ({ heightKm: h, fnMhz: fnAt(h) })),
    trueTraces,
    peak: attempt?.inversion?.peak ?? null,
    profile,
    profileRmsPercent: errors.length > 0 ? rootMeanSquare(errors) : null,
    coveredShare: spanKm / (altKm - truth.hmF2Km),
    points: (attempt?.points ?? []).map((point) => markPoint(point, trueTraces)),
  };
}

/** `attempts` are in the order of the exercise's frames, with null for one that was deleted. */
export async function markExercise(
  exercise: Exercise,
  attempts: readonly (Attempt | null)[],
  choices: WaveSettings,
): Promise<Marking> {
  const truth = truthOf(exercise);
  const frames = truth.frames.map((frame, i) => markFrame(frame, attempts.at(i) ?? null));
  if (!truth.wave) return { frames, wave: null };

  const isAsked = choices.quantity.kind === 'foF2' && choices.abscissa === 'mlat';
  // A wavelength that was held here too would meet its goal whatever its value.
  const free: WaveSettings = {
    ...choices,
    quantity: { kind: 'foF2' },
    abscissa: 'mlat',
    heldWavelengths: [],
  };
  const exact = truth.frames.map(({ place, foF2Mhz }, i) => ({
    id: String(i + 1),
    place,
    value: foF2Mhz,
  }));
  const measured = frames.flatMap(({ peak }, i) => {
    if (!peak) return [];
    const sigma = peak.foF2SigmaMhz ?? undefined;
    return { ...exact[i], value: peak.foF2Mhz, sigma, leftOut: attempts[i]?.leftOutOfWaves };
  });
  const found = isAsked ? await analyseWaves(measured, choices) : null;
  const faultless = await analyseWaves(exact, free);
  const assessed = found?.ok ? assessWaves(found.value) : found;
  const verdict = assessed?.ok ? assessed.value.verdict : null;
  return { frames, wave: { truth: truth.wave, found, verdict, faultless } };
}

/** How far a crest lies from the nearest true one. */
export function crestErrorDeg({ crestDeg, wavelengthDeg }: TrueWave, foundDeg: number): number {
  const offDeg = foundDeg - crestDeg;
  return offDeg - wavelengthDeg * Math.round(offDeg / wavelengthDeg);
}
