import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import Papa from 'papaparse';

/** Reference data are kept outside the project; tests that need them skip where they are missing. */
const root = process.env.IONOWAVE_DATA ?? resolve('../shared/data');

export const hasReferenceData = existsSync(root);

export const referencePath = (...parts: string[]) => resolve(root, ...parts);

export const referenceText = (path: string) => readFileSync(referencePath(path), 'utf8');

/** The whole set where it is at hand, and otherwise the sample of it in test/samples/reference. */
export const sampledRows = (path: string) =>
  referenceRows(hasReferenceData ? path : resolve('test/samples/reference', path));

/** Rows of a CSV file, with numbers as numbers and empty cells as null. */
export function referenceRows(path: string) {
  return Papa.parse(referenceText(path), {
    header: true,
    skipEmptyLines: true,
    transform: (cell) => (cell === '' ? null : Number.isNaN(Number(cell)) ? cell : Number(cell)),
  }).data;
}

export const rms = (values: number[]) =>
  Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
