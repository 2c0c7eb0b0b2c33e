/** Looks for the ground's echoes, which begin just above the critical frequencies. */
import { multiplesOf, sum } from '../../numerics/basics';
import { cutoffMhz } from '../../physics/plasma';
import { APPEARANCE } from './evidence';
import { BOTTOMSIDE_WIDTH, PEAK_WIDTH } from './expected';
import { groundCurves, PARTS, type Curve } from './forward';
import type { Gains } from './gains';
import type { Subject } from './subject';
import { CHAPMAN_GROWTH, LAYERS, MIDDLES, peakDepthKm, uOf } from './trial';
import type { TrialProfile } from './types';

/** A ground echo is believed from this score. Scratches and range lines reach about half of it. */
export const LEAST_GROUND = 5 * APPEARANCE;
/** foF2 is tried from the polar night's least, in steps of this share. */
const CRITICALS = { leastMhz: 1, step: 0.02 };
/** A usual ionosphere. Other ones' curves are scaled from its. */
const USUAL = { foF2Mhz: 6, fnSatMhz: 1 };
/** Its delay is multiplied by each of these: that of the plasma near the peak, and of the rest. */
const NEAR = multiplesOf(0.16, -1, 0.7).map(Math.exp);
const FAR = [0.3, 0.8, 1.3, 1.9];
/** An estimated height is tried in steps of about a gate. */
const HEIGHT_STEP_KM = 25;
/** Near the peak is within this u. */
const NEAR_U = 0.7;
/** The waves that are searched along. Further on, both echoes run level and say little of foF2. */
const WAVES = [1, 3, 5, 6, 7, 8, 9, 10, 11, 12];
/** The two waves at which a profile is made to match a found echo: 2% and 30% above foF2. */
const MATCHED = [4, 10];

export interface GroundEcho {
  foF2Mhz: number;
  score: number;
  /** The ground's depth that suits it. */
  groundKm: number;
  /** GX and then GO. */
  curves: Pick<Curve, 'frequenciesMhz' | 'depthsKm'>[];
}

const usualGround = { widthsKm: [BOTTOMSIDE_WIDTH.km, BOTTOMSIDE_WIDTH.km], depthKm: 0 };

/** The likeliest ground echoes for each foF2, in rising order. */
export function findGroundEchoes(subject: Subject, gains: Gains): GroundEcho[] {
  const { medium, frequency, depth, altKm, columns, groundSigmaKm } = subject;
  const top = uOf(USUAL.foF2Mhz, USUAL.fnSatMhz);
  const shape = MIDDLES.map((v) => Math.log(PEAK_WIDTH.km) + CHAPMAN_GROWTH * top * v);
  const usual = groundCurves(medium, { ...USUAL, shape }, usualGround);
  const firstNear = MIDDLES.findIndex((v) => v * top < NEAR_U);
  const nearKm = usual.map(({ depthsKm, partsKm }) =>
    depthsKm.map((_, j) =>
      sum([...partsKm.subarray(j * PARTS + firstNear, j * PARTS + LAYERS + 1)]),
    ),
  );
  // An orbit's height is tried as it is, and an estimated one to either side too.
  const offsetsKm = multiplesOf(HEIGHT_STEP_KM, -groundSigmaKm, groundSigmaKm);
  const forms = offsetsKm.flatMap((offsetKm) =>
    NEAR.flatMap((near) =>
      FAR.map((far) => {
        const groundKm = altKm + offsetKm;
        const depthsKm = usual.map((curve, c) =>
          curve.depthsKm.map((km, j) => groundKm + near * nearKm[c][j] + far * (km - nearKm[c][j])),
        );
        return {
          groundKm,
          depthsKm,
          rows: depthsKm.map((kms) => WAVES.map((j) => depth.pxAt(kms[j]))),
        };
      }),
    ),
  );

  const fhMhz = medium.fhMhz(peakDepthKm({ ...USUAL, shape }));
  const lastMhz = frequency.valueAt(columns);
  const lns = multiplesOf(CRITICALS.step, Math.log(CRITICALS.leastMhz), Math.log(lastMhz));
  return lns.map(Math.exp).map((foF2Mhz) => {
    const mhzs = (['X', 'O'] as const).map((wave, c) => {
      const ratio = cutoffMhz(wave, foF2Mhz, fhMhz) / cutoffMhz(wave, USUAL.foF2Mhz, fhMhz);
      return usual[c].frequenciesMhz.map((mhz) => ratio * mhz);
    });
    const xs = mhzs.map((all) => WAVES.map((j) => frequency.pxAt(all[j])));
    let [best, score] = [forms[0], 0];
    for (const form of forms) {
      const total = gains.along(xs[0], form.rows[0]) + gains.along(xs[1], form.rows[1]);
      if (total > score) [best, score] = [form, total];
    }
    const curves = mhzs.map((frequenciesMhz, c) => ({
      frequenciesMhz,
      depthsKm: best.depthsKm[c],
    }));
    return { foF2Mhz, score, groundKm: best.groundKm, curves };
  });
}

/** The profile with a bottomside that puts its ground echoes about where they were found. */
export function withGround(subject: Subject, trial: TrialProfile, echo: GroundEcho): TrialProfile {
  const { depthsKm, partsKm } = groundCurves(subject.medium, trial, usualGround)[1];
  const widthsKm = MATCHED.map((j) => {
    const lackingKm = echo.curves[1].depthsKm[j] - echo.groundKm - depthsKm[j];
    const belowKm = partsKm[j * PARTS + LAYERS] + partsKm[j * PARTS + LAYERS + 1];
    return BOTTOMSIDE_WIDTH.km * Math.max(FAR[0], 1 + lackingKm / belowKm);
  });
  return { ...trial, ground: { widthsKm, depthKm: echo.groundKm } };
}
