import { encode } from 'fast-png';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isoTime } from '../../src/core/place';
import { harshFrame } from './harsh/frame';
import { calibrationJson } from '../../src/formats/json/calibration';
import { scratchFolder } from '../cli';

/** Harsh simulated frames `s<seed>` as PNG files, each with its calibration, and their table. */
export function harshFolder(seeds: number[], extraRows: string[] = []) {
  const folder = scratchFolder();
  const at = (name: string) => join(folder, name);
  const frames = seeds.map(harshFrame);
  const rows = frames.map(({ image, calibration, place }, i) => {
    const id = `s${seeds[i]}`;
    writeFileSync(at(`${id}.png`), encode({ ...image, channels: 4 }, { zlib: { level: 0 } }));
    writeFileSync(at(`${id}.json`), calibrationJson(calibration));
    const { timeMs, latDeg, lonDeg, altKm } = place;
    return [id, isoTime(timeMs), latDeg, lonDeg, altKm, `${id}.png`, `${id}.json`].join();
  });
  const header = 'id,time,lat,lon,alt_km,file,calibration';
  writeFileSync(at('soundings.csv'), [header, ...rows, ...extraRows].join('\n'));
  return { at, frames };
}
