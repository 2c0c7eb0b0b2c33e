/** Finds points that were given the wrong mode, by fitting them under other modes. */
import type { Mode } from '../../physics/plasma';
import type { TracePoint } from '../../physics/trace';
import type { InversionProblem } from '../messages';
import { markedFn2 } from '../satellitePlasma';
import { isEcho, type Observation, type TopsideObservation } from './observations';
import { noiseOf } from './result';
import {
  fitRoughly,
  HARMLESS,
  LEAST_ECHOES,
  MISPLACED_COST,
  surprise,
  type RobustFit,
} from './robust';
import { fhMhzAt, type SmoothVertical } from './start';

/** How much better other modes must score: more than any one misplaced point could gain. */
const CONVINCING = 30;
/** The same for one trace against the marks at the satellite, which earns only a warning. */
const SUGGESTIVE = 4;
/** −2 ln of the odds of one point's mode, where each point may have either. */
const CHOICE_COST = 2 * Math.LN2;
const USUAL_NOISE = { depthKm: 15, frequencyMhz: 0.03 };
const ENVELOPE_KM = 15;

/** The observations whose mode is to be changed. */
type Change = ReadonlySet<TopsideObservation>;

export interface ModeDoubt {
  problem: InversionProblem;
  /** The echoes that cannot have the mode that they were given. */
  points: TracePoint[];
  /** Two traces bear this out. With only one, a mark at the satellite may be what is wrong. */
  certain: boolean;
}

const otherMode = (mode: Mode): Mode => (mode === 'O' ? 'X' : 'O');

const flipped = (seen: TopsideObservation): TopsideObservation =>
  'mode' in seen && seen.mode !== 'Z' ? { ...seen, mode: otherMode(seen.mode) } : seen;

const countOf = (all: readonly Observation[], mode: Mode): number =>
  all.filter((seen) => isEcho(seen) && seen.mode === mode).length;

/** A fit that leaves out or scatters its points more than careful marking would. */
export function isTroubled(fit: RobustFit): boolean {
  const { depthKm, frequencyMhz } = noiseOf(fit);
  return (
    fit.misplaced.length > 1 ||
    !fit.misplaced.every(isEcho) ||
    depthKm > USUAL_NOISE.depthKm ||
    frequencyMhz > USUAL_NOISE.frequencyMhz
  );
}

/** Two traces marked as one: X is the shallower at any frequency, and ends last. */
function splitByEnvelope(echoes: readonly TracePoint[]): Change {
  const liesUnder = (echo: TracePoint): boolean =>
    echoes.some(
      (e) => e.frequencyMhz > echo.frequencyMhz && e.depthKm < echo.depthKm - ENVELOPE_KM,
    );
  return new Set(echoes.filter((echo) => echo.mode !== (liesUnder(echo) ? 'O' : 'X')));
}

interface Trial {
  change: Change;
  relabelled: TopsideObservation[];
  fit: RobustFit;
  score: number;
}

function tryChange(
  all: readonly TopsideObservation[],
  change: Change,
  column: SmoothVertical,
): Trial | null {
  const relabelled = all.map((seen) => (change.has(seen) ? flipped(seen) : seen));
  const fhMhz = fhMhzAt(column.field, 0);
  const possible = relabelled.filter((seen) => markedFn2(seen, fhMhz) > 0);
  const fit = fitRoughly(possible, possible, column);
  const lostCost = MISPLACED_COST * (all.length - possible.length);
  return fit && { change, relabelled, fit, score: fit.score + lostCost };
}

/** Gives each echo the mode that suits a first trial's profile better, and fits again. */
function tryEach(
  all: readonly TopsideObservation[],
  first: Change,
  column: SmoothVertical,
): Trial | null {
  let trial = first.size > 1 ? tryChange(all, first, column) : null;
  for (let round = 0; round < 2 && trial; round++) {
    const { fit, relabelled, change } = trial;
    const misfits = all.filter(
      (seen, i) =>
        isEcho(seen) && surprise(flipped(relabelled[i]), fit) < surprise(relabelled[i], fit),
    );
    if (misfits.length === 0) break;
    const next = all.filter((seen) => change.has(seen) !== misfits.includes(seen));
    trial = tryChange(all, new Set(next), column);
  }
  return trial && { ...trial, score: trial.score + CHOICE_COST * trial.change.size };
}

function doubtOf(echoes: readonly TracePoint[], { change, fit }: Trial): ModeDoubt | null {
  const changed = echoes.filter((echo) => change.has(echo));
  const whole = changed.length === echoes.length;
  const points = whole ? changed : changed.filter((echo) => surprise(echo, fit) > HARMLESS);
  if (points.length < 2) return null;
  const certain = Math.min(countOf(fit.observations, 'O'), countOf(fit.observations, 'X')) >= 2;
  const [ordinary, extraordinary] = [countOf(points, 'O'), countOf(points, 'X')];
  if (
    Math.min(ordinary, extraordinary) > echoes.length / 4 ||
    (whole && ordinary * extraordinary > 0)
  ) {
    return { problem: { code: 'modes_swapped' }, points, certain };
  }
  const mode = ordinary > extraordinary ? 'O' : 'X';
  const frequencies = points.flatMap((point) => (point.mode === mode ? point.frequencyMhz : []));
  const [fromMhz, toMhz] = [Math.min(...frequencies), Math.max(...frequencies)];
  return {
    problem: { code: 'wrong_mode', mode, other: otherMode(mode), fromMhz, toMhz },
    points,
    certain,
  };
}

/**
 * `all` holds every O and X point and mark, even those that their mode makes impossible, and `fit`
 * is of those that were inverted. One trace with only its own cut-off fits as either mode.
 */
export function doubtModes(
  all: readonly TopsideObservation[],
  fit: RobustFit | null,
  column: SmoothVertical,
): ModeDoubt | null {
  const echoes = all.filter(isEcho);
  if (echoes.length < LEAST_ECHOES) return null;
  const unexplained = echoes.filter((echo) => !fit?.observations.includes(echo));
  const onlyOthersMarks =
    all.length > echoes.length &&
    all.every((seen) => isEcho(seen) || !('mode' in seen) || countOf(all, seen.mode) === 0);
  const oneTrace = countOf(all, 'O') * countOf(all, 'X') === 0;
  const strays = fit ? unexplained.filter((echo) => surprise(echo, fit) > HARMLESS) : echoes;
  const troubled = !fit || isTroubled(fit) || strays.length > 1;
  if (!troubled && !(oneTrace && (onlyOthersMarks || column.fnSatMhz !== undefined))) return null;

  const isOfAll = fit && fit.observations.length + fit.misplaced.length === all.length;
  const given = isOfAll ? fit : tryChange(all, new Set(), column);
  const toBeat = (given?.score ?? Infinity) - (troubled ? CONVINCING : SUGGESTIVE);
  const trials = [
    tryChange(all, new Set(echoes), column),
    troubled && all.length > echoes.length ? tryChange(all, new Set(all), column) : null,
    troubled && fit
      ? tryEach(
          all,
          new Set(strays.filter((echo) => surprise(flipped(echo), fit) < HARMLESS)),
          column,
        )
      : null,
    troubled && oneTrace ? tryEach(all, splitByEnvelope(echoes), column) : null,
  ].flatMap((trial) =>
    trial && trial.score < toBeat && trial.fit.misplaced.length < all.length / 4 ? trial : [],
  );
  const best = trials.sort((a, b) => a.score - b.score).at(0);
  return best ? doubtOf(echoes, best) : null;
}
