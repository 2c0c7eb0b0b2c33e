// The found axes of real Alouette-1 scans and of planted film, against those that come with them.
import { readFileSync } from 'node:fs';
import { upright } from '../../src/core/scaling/auto/unattended';
import { piecewiseAxis, type AxisMarker } from '../../src/core/scaling/axis';
import type { Calibration } from '../../src/core/scaling/calibration';
import { findCalibration } from '../../src/core/scaling/markers/find';
import { decodeImage } from '../../src/formats/image/decode';
import { readCalibration } from '../../src/formats/json/calibration';
import { referencePath, referenceRows, referenceText } from './data';

const LABELLED_MHZ = [2, 2.5, 3.5, 4.5, 5.5, 6.5, 7, 7.5];
const DEEPEST_KM = 1400;

/** A scan's axes as found with no sounder and no roll, in pixels of the upright scan at full size. */
export function axesAlone(path: string): Calibration {
  const image = decodeImage(readFileSync(referencePath(path)), 2400);
  if (!image.ok) throw new Error(image.problem.code);
  const { frequency, depth } = upright(image.value, findCalibration(image.value, null)).calibration;
  const enlarged = ({ px, value }: AxisMarker) => ({ px: px / image.value.scale, value });
  return { frequency: frequency.map(enlarged), depth: depth.map(enlarged) };
}

function worstPx(found: readonly AxisMarker[], given: readonly AxisMarker[]): number {
  if (found.length === 0) return Infinity;
  const { pxAt } = piecewiseAxis(found);
  return Math.max(...given.map(({ px, value }) => Math.abs(pxAt(value) - px)));
}

/** Each scan of the rolls with its model-labelled markers, of which one with no grid has none. */
export function rollLabels(): { path: string; markers: AxisMarker[] }[] {
  const rows = referenceRows('real/alouette1-rolls/labels.csv') as Record<string, unknown>[];
  return rows.map((row) => ({
    path: `real/alouette1-rolls/${String(row.file)}`,
    markers: LABELLED_MHZ.flatMap((value) => {
      const px = row[`x_${value}`];
      return typeof px === 'number' ? [{ px, value }] : [];
    }),
  }));
}

/** How far the worst marker is from its label. Infinite unless both axes are found. */
export function rollErrorPx(path: string, labels: readonly AxisMarker[]): number {
  const { frequency, depth } = axesAlone(path);
  return depth.length > 0 ? worstPx(frequency, labels) : Infinity;
}

/** The same for a planted frame, from 2 to 7.5 MHz and down to 1400 km. */
export function plantedErrorPx(id: string): number {
  const given = readCalibration(referenceText(`real/planted-film/images/${id}.json`));
  if (!given.ok) throw new Error(given.problem.code);
  const { frequency, depth } = axesAlone(`real/planted-film/images/${id}.jpg`);
  return Math.max(
    worstPx(
      frequency,
      given.value.frequency.filter(({ value }) => LABELLED_MHZ.includes(value)),
    ),
    worstPx(
      depth,
      given.value.depth.filter(({ value }) => value <= DEEPEST_KM),
    ),
  );
}
