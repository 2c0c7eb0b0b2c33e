import { strToU8, zipSync } from 'fflate';
import { isoTime } from '../../core/place';
import { encodeGreyPng } from '../image/writePng';
import { calibrationJson } from '../json/calibration';
import { csvText } from '../table/write';
import type { TapeFrame } from './frames';

const COLUMNS = ['id', 'time', 'lat', 'lon', 'alt_km', 'file', 'calibration'];

/** A zip of each frame's PNG and calibration, with a soundings table that names them. */
export async function framesZip(frames: AsyncIterable<TapeFrame>): Promise<Uint8Array> {
  const files: Record<string, Uint8Array> = {};
  const rows: string[][] = [];
  for await (const { name, raster, calibration, attributes } of frames) {
    const stem = name.replace(/[\p{Cc}\\/:*?"<>|]+|^\.+/gu, '_');
    files[`${stem}.png`] = encodeGreyPng(raster);
    files[`${stem}.json`] = strToU8(calibrationJson(calibration));
    const time = attributes.timeMs === undefined ? '' : isoTime(attributes.timeMs);
    rows.push([name, time, '', '', '', `${stem}.png`, `${stem}.json`]);
  }
  files['soundings.csv'] = strToU8(csvText(COLUMNS, rows));
  return zipSync(files, { level: 0 });
}
