import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { linearThrough } from '../../src/core/numerics/interpolate';
import { demoPass } from '../../src/core/simulation/demoPass';
import { drawIonogram } from '../../src/core/simulation/drawIonogram';
import { ionogramCdf } from '../files/cdf';

let pass;

/** A frame of the demo's simulated pass as an archive's CDF, with a sample for each block of pixels. */
export async function demoCdf(index: number, { laterDays = 0, echoes = true } = {}) {
  const { place, spec } = (await (pass ??= demoPass())).frames[index];
  const { width, pixels } = drawIonogram(echoes ? spec : { ...spec, echoes: [] });
  const centres = (markers, step) =>
    Array.from({ length: Math.floor((markers.at(-1).px - markers[0].px) / step) }, (_, i) =>
      Math.floor(markers[0].px + step * (i + 0.5)),
    );
  const valuesAt = (places, markers, name) =>
    places.map((px) =>
      linearThrough(
        markers.map((each) => each.px),
        markers.map((each) => each[name]),
      )(px + 0.5),
    );
  const [xs, ys] = [centres(spec.frequency, 2), centres(spec.depth, 2)];
  const time = new Date(place.timeMs + laterDays * 86_400_000);
  const year = time.getUTCFullYear();
  return ionogramCdf(
    {
      ...{
        satellite: null,
        FH: null,
        Epoch: null,
        Time_mark: null,
        freq_mark: null,
        delay_time: null,
      },
      year: [year - 1900],
      doy: [1 + Math.floor((time.getTime() - Date.UTC(year, 0, 1)) / 86_400_000)],
      ...{ hr: [time.getUTCHours()], min: [time.getUTCMinutes()], sec: [time.getUTCSeconds()] },
      geo_coord: [[place.latDeg, place.lonDeg, place.altKm]],
      freq: valuesAt(xs, spec.frequency, 'mhz'),
      v_height: [valuesAt(ys, spec.depth, 'km')],
      ampl: xs.map((x) => ys.map((y) => 255 - pixels[y * width + x])),
    },
    { title: 'Simulated ionogram' },
  );
}

export function writeRoll(folder: string, files: readonly Uint8Array[]) {
  mkdirSync(folder, { recursive: true });
  files.forEach((bytes, i) => writeFileSync(join(folder, `f${i}.cdf`), bytes));
}
