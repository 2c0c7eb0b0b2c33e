import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isoTime } from '../../src/core/place';
import { demoPass } from '../../src/core/simulation/demoPass';
import { drawIonogram } from '../../src/core/simulation/drawIonogram';
import { encodeGreyPng } from '../../src/formats/image/writePng';
import { calibrationJson } from '../../src/formats/json/calibration';
import { scratchFolder } from '../cli';

let pass;

/** The demo's first simulated frames as `d0.png` and on, with their calibration and their table. */
export async function demoFolder(count: number) {
  const folder = scratchFolder();
  const at = (name: string) => join(folder, name);
  const { frames, calibration } = await (pass ??= demoPass());
  const rows = frames.slice(0, count).map(({ place, spec }, i) => {
    writeFileSync(at(`d${i}.png`), encodeGreyPng(drawIonogram(spec)));
    const { timeMs, latDeg, lonDeg, altKm } = place;
    return [`d${i}`, isoTime(timeMs), latDeg, lonDeg, altKm, `d${i}.png`, 'axes.json'].join();
  });
  writeFileSync(at('axes.json'), calibrationJson(calibration));
  writeFileSync(
    at('soundings.csv'),
    ['id,time,lat,lon,alt_km,file,calibration', ...rows].join('\n'),
  );
  return { at, folder };
}
