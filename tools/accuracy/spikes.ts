import { readFileSync } from 'node:fs';
import { estimatePlaces, expectedFhNear } from '../../src/core/film/place/estimate';
import { rootMeanSquare } from '../../src/core/numerics/basics';
import { completeCalibration, LONGEST_PX } from '../../src/core/scaling/auto/unattended';
import { SOUNDERS } from '../../src/core/scaling/sounders';
import { expectedFhAt } from '../../src/core/scaling/spikes/check';
import { measureResonances, type Resonances } from '../../src/core/scaling/spikes/measure';
import { decodeImage } from '../../src/formats/image/decode';
import { readCalibration } from '../../src/formats/json/calibration';
import { referencePath, referenceRows, referenceText } from '../../test/reference/data';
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

/** These have no label for fH. At Resolute Bay, IGRF's is all but the same across the station's view. */
function onRolls(): Figure[] {
  const sounder = 'alouette-1' as const;
  const rows = referenceRows('real/alouette1-rolls/labels.csv') as {
    file: string;
    time: string;
    station: number;
  }[];
  const scans = rows.map(({ file, time, station }) => {
    const scan = { timeMs: Date.parse(time), station, sounder };
    const decoded = decodeImage(
      readFileSync(referencePath('real/alouette1-rolls', file)),
      LONGEST_PX,
    );
    if (!decoded.ok) throw new Error(decoded.problem.code);
    const { image, calibration } = completeCalibration(
      decoded.value,
      { frequency: [], depth: [] },
      SOUNDERS[sounder],
    );
    const { fh, fn } = measureResonances(image, calibration, expectedFhNear(scan));
    return { ...scan, fhSatMhz: fh?.mhz, fnSatMhz: fn?.mhz };
  });
  const given = scans.flatMap(({ fhSatMhz }) => fhSatMhz ?? []);
  const name = 'Real Alouette-1 rolls, the station’s fH as a hint';
  return [
    { name: `${name}: fH given, of ${scans.length}`, value: given.length, unit: '' },
    { name: `${name}: the lowest`, value: Math.min(...given), unit: ' MHz' },
    { name: `${name}: the highest`, value: Math.max(...given), unit: ' MHz' },
    { name: `${name}: fN given`, value: scans.filter(({ fnSatMhz }) => fnSatMhz).length, unit: '' },
    {
      name: `${name}: places estimated`,
      value: estimatePlaces(scans).filter(({ ok }) => ok).length,
      unit: '',
      atLeast: scans.length,
    },
  ];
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
    ...onRolls(),
    ...bareAndHinted('Planted', plantedTrials(), 0),
  ],
};

/** The method was set on seeds up to 200. */
const FIRST_SEED = 201;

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
