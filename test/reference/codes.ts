// The codes of the real film. Lines not given by the data's own tables are model-labelled.
import { readdirSync, readFileSync } from 'node:fs';
import { formatLine } from '../../src/core/film/code/line';
import { readFilmCode } from '../../src/core/film/code/read';
import type { ScanCode } from '../../src/core/film/code/types';
import type { RgbaImage } from '../../src/core/raster/image';
import { LONGEST_PX, upright } from '../../src/core/scaling/auto/unattended';
import { findCalibration } from '../../src/core/scaling/markers/find';
import { needsSecondLook, rollCluesOf } from '../../src/core/scaling/markers/roll';
import { decodeImage } from '../../src/formats/image/decode';
import { lineAt } from '../simulated/code/film';
import { referencePath, referenceRows } from './data';

export interface CodedScan {
  path: string;
  text: string;
}

const inFolder = (folder: string, texts: Record<string, string>): CodedScan[] =>
  Object.entries(texts).map(([name, text]) => ({ path: `real/${folder}/${name}.png`, text }));

export const SINGLE_FRAMES = inFolder('alouette1-film', {
  'clean-cusps': '10 50 68 255 1755 36',
  'leaning-numerals': '1 2 347 1216 39 18',
  'small-sideways-numerals': '1 2 338 1717 55 03',
  'spread-and-ground-echo': '320 0225 09 5',
});

/** Small plots of upright frames, whose digits are 6 to 8 pixels high. */
export const THUMBNAILS = inFolder('typical-frames', {
  '01': '1 4 107 1613 03 13',
  '02': '1 4 058 0139 51 05',
  '03': '1 5 065 1835 33 08',
  '04': '10 13 65 205 1308 03',
  '05': '1 4 135 1045 07 03',
  '06': '10 43 65 220 1003 25',
  '07': '10 03 66 341 1844 04',
  '08': '42 43 73 029 1041 16',
  '09': '31 21 69 038 1211 23',
  '10': '10 03 66 339 1905 43',
});

/** The files are named by year, day and time. */
export const isisPass = (): CodedScan[] =>
  readdirSync(referencePath('real/isis2-film-pass'))
    .sort()
    .map((name) => ({
      path: `real/isis2-film-pass/${name}`,
      text: name.replace(/^19(\d\d)(\d{3})(\d{4})(\d\d)\.png$/, '46 19 $1 $2 $3 $4'),
    }));

export function alouetteRolls(): CodedScan[][] {
  const rows = referenceRows('real/alouette1-rolls/labels.csv') as {
    file: string;
    time: string;
    station: number;
  }[];
  return [...new Set(rows.map(({ file }) => file.split('/')[0]))].map((roll) =>
    rows
      .filter(({ file }) => file.startsWith(`${roll}/`))
      .map(({ file, time, station }) => ({
        path: `real/alouette1-rolls/${file}`,
        text: formatLine(lineAt('dots', time, station)),
      })),
  );
}

export function reducedScan(path: string): RgbaImage {
  const image = decodeImage(readFileSync(referencePath(path)), LONGEST_PX);
  if (!image.ok) throw new Error(image.problem.code);
  return image.value;
}

/** The scans of one roll, each turned upright by its own markers or by the roll's, with its code. */
export function readScans(paths: string[]): { image: RgbaImage; code: ScanCode }[] {
  const scans = paths.map(reducedScan);
  const firstLooks = scans.map((scan) => findCalibration(scan, null));
  const roll = rollCluesOf(firstLooks);
  return scans.map((scan, i) => {
    const again = roll && needsSecondLook(firstLooks[i], roll);
    const { image, area } = upright(
      scan,
      again ? findCalibration(scan, null, roll) : firstLooks[i],
    );
    return { image, code: readFilmCode(image, area ?? undefined) };
  });
}
