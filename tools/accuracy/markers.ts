import { mean, median, rootMeanSquare } from '../../src/core/numerics/basics';
import { findCalibration } from '../../src/core/scaling/markers/find';
import { rollCluesOf } from '../../src/core/scaling/markers/roll';
import { SOUNDERS } from '../../src/core/scaling/sounders';
import { readCalibration } from '../../src/formats/json/calibration';
import { referenceText } from '../../test/reference/data';
import {
  alouetteTopErrorsPx,
  cuspEndErrorsPx,
  isisFilmErrorsPx,
  referenceImage,
} from '../../test/reference/film';
import { axesAlone, plantedErrorPx, rollErrorPx, rollLabels } from '../../test/reference/rolls';
import {
  damagedFilm,
  markerErrorsPx,
  markerlessFilm,
  simulatedFilm,
} from '../../test/simulated/film';
import { guidedTrials, referencePassTraces } from '../../test/simulated/traces';
import type { Figure, Group } from './figure';

const seeds = (count: number): number[] => Array.from({ length: count }, (_, i) => i + 1);

const share = <T>(name: string, items: T[], holds: (item: T) => boolean): Figure => ({
  name,
  value: (100 * items.filter(holds).length) / items.length,
  unit: '%',
});

const worst = (name: string, errorsPx: number[], atMost: number): Figure => ({
  name: `${name}, the worst of ${errorsPx.length}`,
  value: Math.max(...errorsPx),
  unit: ' px',
  atMost,
});

/** Half the least gap between two markers of the simulated film. */
const MISNUMBERED_PX = 9;

export const markers: Group = {
  title: 'Markers on simulated film',
  measure() {
    const frames = seeds(200).map((seed) => {
      const { image, truth, sounder } = damagedFilm(seed);
      const found = findCalibration(image, sounder);
      return {
        frequency: markerErrorsPx(found, truth, 'frequency'),
        depth: markerErrorsPx(found, truth, 'depth'),
      };
    });
    const roll = rollCluesOf(
      seeds(3).map((seed) =>
        findCalibration(simulatedFilm(SOUNDERS['alouette-1'], { seed }).image, null),
      ),
    );
    if (!roll) throw new Error('The simulated roll did not calibrate.');
    const errorsPx = frames.flatMap(({ frequency }) => frequency);
    return [
      {
        ...share('Calibrated, of 200 damaged frames', frames, ({ depth }) => depth.length > 0),
        atLeast: 95,
      },
      { name: 'Frequency markers, RMS error', value: rootMeanSquare(errorsPx), unit: ' px' },
      {
        name: `Markers or range lines over ${MISNUMBERED_PX} px off`,
        value: [...errorsPx, ...frames.flatMap(({ depth }) => depth)].filter(
          (px) => px > MISNUMBERED_PX,
        ).length,
        unit: '',
        atMost: 0,
      },
      {
        ...share(
          'Numbered, of 100 frames with random lines only, alone or in a roll',
          seeds(100),
          (seed) => {
            const image = markerlessFilm(seed);
            return [null, roll].some(
              (clues) => findCalibration(image, null, clues).markers.frequency.length > 0,
            );
          },
        ),
        atMost: 0,
      },
    ];
  },
};

export const film: Group = {
  title: 'Markers and guided tracing on real film',
  needsReferenceData: true,
  measure: () => [
    worst('ISIS-2 markers in eleven frames', isisFilmErrorsPx(), 4),
    worst('Alouette-1 marker tops', alouetteTopErrorsPx(), 4),
    ...(['O', 'X'] as const).flatMap((mode) => {
      const errorsPx = cuspEndErrorsPx(mode, 50);
      const name = `${mode} trace from 50 sets of three clicks`;
      return [
        { name: `${name}: the worse end, median`, value: median(errorsPx), unit: ' px' },
        { ...share(`${name}: both ends within 15 px`, errorsPx, (px) => px <= 15), atLeast: 95 },
      ];
    }),
  ],
};

const count = <T>(name: string, items: T[], holds: (item: T) => boolean): Figure => ({
  name: `${name}, of ${items.length}`,
  value: items.filter(holds).length,
  unit: '',
});

export const rolls: Group = {
  title: 'Alouette-1 scans, each calibrated alone with no sounder given',
  needsReferenceData: true,
  measure() {
    const scans = rollLabels();
    const realPx = scans
      .filter((scan) => scan.markers.length > 0)
      .map((scan) => rollErrorPx(scan.path, scan.markers));
    const gridless = scans.filter((scan) => scan.markers.length === 0);
    const plantedPx = seeds(40).map((seed) =>
      plantedErrorPx(`p${String(seed - 1).padStart(2, '0')}`),
    );
    return [
      { ...count('Real scans with a grid, calibrated', realPx, Number.isFinite), atLeast: 19 },
      worst('Their markers at full size', realPx.filter(Number.isFinite), 20),
      {
        ...count(
          'Real scans with no grid, given markers',
          gridless,
          ({ path }) => axesAlone(path).frequency.length > 0,
        ),
        atMost: 0,
      },
      {
        ...count('Planted frames with both axes within 6 px', plantedPx, (px) => px <= 6),
        atLeast: 38,
      },
      worst('Their axes', plantedPx.filter(Number.isFinite), 6),
    ];
  },
};

export const guided: Group = {
  title: 'Guided tracing on the simulated pass',
  needsReferenceData: true,
  measure() {
    const calibration = readCalibration(referenceText('simulated-pass/calibration.json'));
    if (!calibration.ok) throw new Error(calibration.problem.code);
    const trials = referencePassTraces().flatMap((frame, seed) => {
      const image = referenceImage(`simulated-pass/images/${frame.id}.jpg`);
      return guidedTrials(image, calibration.value, frame, seed);
    });
    const errorsPx = trials.flatMap((trial) => trial.errorsPx);
    return [
      {
        name: `From the leading edge, median over ${trials.length} traces`,
        value: median(errorsPx),
        unit: ' px',
      },
      share('Points within 3 px (12 km) of it', errorsPx, (px) => px <= 3),
      share('Traces with a point over 10 px off', trials, (t) => Math.max(...t.errorsPx) > 10),
      {
        name: 'Width of the trace that is followed, mean',
        value: 100 * mean(trials.map(({ covered }) => Math.min(1, covered))),
        unit: '%',
      },
    ];
  },
};
