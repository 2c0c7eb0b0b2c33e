import { sum } from '../../numerics/basics';
import { cutoffMhz, upperHybridMhz } from '../../physics/plasma';
import { habit, type Evidence, type Habit } from './evidence';

/** From Alouette-2's apogee over the South Atlantic to its perigee over a magnetic pole. */
const FH_MHZ = [0.2, 1.5];
/** Outside these, which Alouette-1, ISIS-2 and Cosmos-1809 never leave, fH is a fifth as likely. */
const USUAL_FH = { fromMhz: 0.38, toMhz: 1.2, otherwise: 0.2 };
const FH_STEP_SHARE = 0.006;
const FN_MHZ = [0.08, 8];
const FN_STEP_SHARE = 0.015;
/** fN at a satellite is near 1 MHz within a factor of e, two times in three. */
const USUAL_FN = { mhz: 0.9, scatter: 1 };
/** An expected fH is wrong this often, through a wrong time or place. */
const WRONG_HINT_CHANCE = 0.03;
/** The odds that a frame shows no resonance at all, so that every mark is a stray. */
const SILENT_ODDS = 0.05;
/** An fH whose harmonics fall this far behind the best, in ln odds, is not tried further. */
const HOPELESS = 11;

/** fH and its multiples. Chances and boldness are set by eye on film and digital frames. */
export const HARMONICS: Habit[] = [
  habit(0.9, 350),
  habit(0.85, 130, 0.5),
  habit(0.55, 80, 0.3),
  habit(0.4, 60, 0.25),
  habit(0.25, 50, 0.15),
  habit(0.15, 40, 0.12),
];

/** The lines whose frequency depends on fN. A trace's start looks like a spike where it is steep. */
export const PLASMA_LINES = {
  plasma: { ...habit(0.75, 250), at: (fn: number) => fn },
  upperHybrid: { ...habit(0.75, 450), at: upperHybridMhz },
  twiceHybrid: { ...habit(0.15, 120, 0.3), at: (fn, fh) => 2 * upperHybridMhz(fn, fh) },
  xStart: { ...habit(0.25, 220), at: (fn, fh) => cutoffMhz('X', fn, fh) },
  zStart: { ...habit(0.08, 150, 0.3), at: (fn, fh) => cutoffMhz('Z', fn, fh) },
} satisfies Record<string, Habit & { at: (fnMhz: number, fhMhz: number) => number }>;
const LINES = Object.values(PLASMA_LINES);

export interface Measured {
  mhz: number;
  sigmaMhz: number;
}

const ladder = ([from, to]: number[], share: number): number[] =>
  Array.from({ length: Math.log(to / from) / share }, (_, i) => from * Math.exp(i * share));

export const FH_TRIED = ladder(FH_MHZ, FH_STEP_SHARE);
export const FN_TRIED = ladder(FN_MHZ, FN_STEP_SHARE);

function shares(weights: number[]): number[] {
  const total = sum(weights) + Number.MIN_VALUE;
  return weights.map((weight) => weight / total);
}

const FN_PRIOR = shares(
  FN_TRIED.map((mhz) => Math.exp(-0.5 * (Math.log(mhz / USUAL_FN.mhz) / USUAL_FN.scatter) ** 2)),
);

const FH_PRIOR = shares(
  FH_TRIED.map((mhz) => (mhz > USUAL_FH.fromMhz && mhz < USUAL_FH.toMhz ? 1 : USUAL_FH.otherwise)),
);

/** The chance of each pair: a row of `FN_TRIED` for each of `FH_TRIED`. Null rows have none. */
export type Chances = (Float64Array | null)[];

export const chancesOfFh = (rows: Chances): number[] =>
  rows.map((row) => row?.reduce((a, b) => a + b) ?? 0);

/** The chances once an fH is expected, by Bayes's rule. That no resonance shows keeps its odds. */
export function withExpectedFh(rows: Chances, { mhz, sigmaMhz }: Measured): Chances {
  const near = shares(FH_TRIED.map((tried) => Math.exp(-0.5 * ((tried - mhz) / sigmaMhz) ** 2)));
  const factors = near.map(
    (p, i) => ((1 - WRONG_HINT_CHANCE) * p) / FH_PRIOR[i] + WRONG_HINT_CHANCE,
  );
  const total = 1 + sum(chancesOfFh(rows).map((chance, i) => chance * (factors[i] - 1)));
  return rows.map((row, i) => row?.map((chance) => (chance * factors[i]) / total) ?? null);
}

/**
 * What one more line adds to the ln odds. `held` has what each spike counts for so far: lines that
 * merge into one spike share its credit, and a line on bare film costs its chance of not showing.
 */
function addLine(evidence: Evidence, held: Float64Array, mhz: number, line: Habit): number {
  const spike = evidence.spikeAt(mhz);
  const unseen = evidence.isBare(mhz) ? line.lnUnseen : 0;
  if (spike < 0) return unseen;
  const gain = evidence.gain(spike, mhz, line) - held[spike];
  if (gain <= unseen) return unseen;
  held[spike] += Math.max(0, gain);
  return gain;
}

export function weighPlasmas(evidence: Evidence): Chances {
  const combs = FH_TRIED.map((fhMhz, i) => {
    const held = new Float64Array(evidence.spikes.length);
    const lnOdds = HARMONICS.reduce(
      (total, line, n) => total + addLine(evidence, held, (n + 1) * fhMhz, line),
      Math.log(FH_PRIOR[i]),
    );
    return { fhMhz, held, lnOdds };
  });
  const best = Math.max(...combs.map(({ lnOdds }) => lnOdds));
  let total = SILENT_ODDS;
  const held = new Float64Array(evidence.spikes.length);
  const rows = combs.map((comb) => {
    if (comb.lnOdds < best - HOPELESS) return null;
    const row = new Float64Array(FN_TRIED.length);
    for (let k = 0; k < row.length; k++) {
      held.set(comb.held);
      let { lnOdds } = comb;
      for (const line of LINES) {
        lnOdds += addLine(evidence, held, line.at(FN_TRIED[k], comb.fhMhz), line);
      }
      row[k] = FN_PRIOR[k] * Math.exp(lnOdds);
      total += row[k];
    }
    return row;
  });
  return rows.map((row) => row?.map((odds) => odds / total) ?? null);
}
