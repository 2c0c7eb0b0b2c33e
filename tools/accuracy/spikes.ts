import { rootMeanSquare } from '../../src/core/numerics/basics';
import { expectedFhAt } from '../../src/core/scaling/spikes/check';
import { measureResonances, type Resonances } from '../../src/core/scaling/spikes/measure';
import { readCalibration } from '../../src/formats/json/calibration';
import { referenceRows, referenceText } from '../../test/reference/data';
import { referenceImage } from '../../test/reference/film';
import { isisLabels, isisResonances } from '../../test/reference/spikes';
import { harshFrame } from '../../test/simulated/harsh/frame';
import type { Figure, Group } from './figure';

interface Trial extends Resonances {
  fhMhz: number;
  fnMhz: number;
}

const FH_TOLERANCE_MHZ = 0.02;
/** Or 3%, as a dense plasma's spike lies where a sweep's steps are coarse. */
const FN_TOLERANCE = { mhz: 0.04, share: 0.03 };

function counts(
  what: string,
  trials: Trial[],
  least: [number?, number?] = [],
  mostWrong = 0,
): Figure[] {
  const errors = {
    fH: trials.flatMap(({ fh, fhMhz }) =>
      fh ? { ...fh, miss: fh.mhz - fhMhz, most: FH_TOLERANCE_MHZ } : [],
    ),
    fN: trials.flatMap(({ fn, fnMhz }) =>
      fn
        ? {
            ...fn,
            miss: fn.mhz - fnMhz,
            most: Math.max(FN_TOLERANCE.mhz, FN_TOLERANCE.share * fnMhz),
          }
        : [],
    ),
  };
  return Object.entries(errors).flatMap(([symbol, given], i) => {
    const right = given.filter(({ miss, most }) => Math.abs(miss) <= most);
    const name = `${what}: ${symbol}`;
    return [
      {
        name: `${name} right, of ${trials.length}`,
        value: right.length,
        unit: '',
        atLeast: least[i],
      },
      { name: `${name} wrong`, value: given.length - right.length, unit: '', atMost: mostWrong },
      {
        name: `${name}, RMS error ÷ stated`,
        value: rootMeanSquare(right.map(({ miss, sigmaMhz }) => miss / sigmaMhz)),
        unit: '',
      },
    ];
  });
}

type PlantedRow = Record<'id' | 'file' | 'time' | 'calibration', string> &
  Record<'lat' | 'lon' | 'alt_km', number>;

function plantedTrials(): Trial[][] {
  const folder = 'real/planted-film';
  const truths = referenceRows(`${folder}/truth-peaks.csv`) as Record<
    'fh_sat_mhz' | 'fn_sat_mhz',
    number
  >[];
  return (referenceRows(`${folder}/soundings-calibrated.csv`) as PlantedRow[]).map((row, i) => {
    const image = referenceImage(`${folder}/${row.file}`);
    const calibration = readCalibration(referenceText(`${folder}/${row.calibration}`));
    if (!calibration.ok) throw new Error(calibration.problem.code);
    const place = {
      timeMs: Date.parse(row.time),
      latDeg: row.lat,
      lonDeg: row.lon,
      altKm: row.alt_km,
    };
    return [undefined, expectedFhAt(place)].map((hint) => ({
      ...measureResonances(image, calibration.value, hint),
      fhMhz: truths[i].fh_sat_mhz,
      fnMhz: truths[i].fn_sat_mhz,
    }));
  });
}

const bareAndHinted = (what: string, pairs: Trial[][], mostWrong: number): Figure[] =>
  ['no hint', 'IGRF’s fH as a hint'].flatMap((hint, i) =>
    counts(
      `${what}, ${hint}`,
      pairs.map((pair) => pair[i]),
      [],
      mostWrong,
    ),
  );

export const spikes: Group = {
  title: 'Spikes on film',
  needsReferenceData: true,
  measure: () => [
    ...counts(
      'Real ISIS-2, no hint',
      isisLabels().map((label) => ({ ...label, ...isisResonances(label) })),
      [11, 9],
    ),
    ...bareAndHinted('Planted', plantedTrials(), 0),
  ],
};

/** The method was set on seeds up to 40. */
const FIRST_SEED = 101;

export const harshSpikes: Group = {
  title: 'Spikes on harsh simulated frames',
  measure() {
    const pairs = Array.from({ length: 100 }, (_, i) => {
      const { image, calibration, place, field, profile } = harshFrame(FIRST_SEED + i);
      const truth = { fhMhz: field.fhMhz(0), fnMhz: Math.sqrt(profile.fn2(0)) };
      return [undefined, expectedFhAt(place)].map((hint) => ({
        ...measureResonances(image, calibration, hint),
        ...truth,
      }));
    });
    return bareAndHinted('Simulated', pairs, 2);
  },
};
