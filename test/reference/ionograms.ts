import type { FrameJob } from '../../src/cli/scale/frame';
import type { Sounding } from '../../src/core/inversion/sounding';
import type { EchoPoint } from '../../src/core/physics/trace';
import { piecewiseAxis } from '../../src/core/scaling/axis';
import { readCalibration } from '../../src/formats/json/calibration';
import { referencePath, referenceRows, referenceText, rms } from './data';

export type RealImage = FrameJob & { sounding: Omit<Sounding, 'points'> };

const placeOf = (time: string, latDeg: number, lonDeg: number, altKm: number) => ({
  timeMs: Date.parse(time),
  latDeg,
  lonDeg,
  altKm,
});

export const DIGITAL: RealImage = {
  imagePath: referencePath('real/isis2-digital/ionogram.png'),
  calibrationPath: referencePath('real/isis2-digital/calibration.json'),
  sounding: { place: placeOf('1973-06-23T21:56:17Z', 16.62, -76.89, 1398.48) },
};

/** The middle of Alouette-1's heights, and their scatter. */
const alouette = (
  imagePath: string,
  latDeg: number,
  lonDeg: number,
  fhSatMhz?: number,
): RealImage => ({
  imagePath,
  sounder: 'alouette-1',
  sounding: {
    place: placeOf('1965-09-11T17:55:36Z', latDeg, lonDeg, 1030),
    altSigmaKm: 25,
    fhSatMhz,
  },
});

/** These frames' positions are unknown. Each gets a plausible latitude, longitude and fH. */
const PLAUSIBLE = {
  'clean-cusps.png': [35, -76, 0.9],
  'spread-and-ground-echo.png': [45, -76, 0.97],
  'leaning-numerals.png': [51, 0],
  'small-sideways-numerals.png': [40, -76],
  'full-size-spread-f.jpg': [60, -76, 1.07],
  'full-size-no-echo.jpg': [45, -76],
};

export function alouetteFilm(name: keyof typeof PLAUSIBLE): RealImage {
  const [latDeg, lonDeg, fhMhz] = PLAUSIBLE[name];
  return alouette(referencePath('real/alouette1-film', name), latDeg, lonDeg, fhMhz);
}

/** Each placed over Resolute Bay, which received it. `echoes` is model-labelled. */
export const rollScans = () =>
  (referenceRows('real/alouette1-rolls/labels.csv') as Record<'file' | 'echoes', string>[]).map(
    ({ file, echoes }) => ({
      ...alouette(referencePath('real/alouette1-rolls', file), 74.7, -94.9),
      echoes,
    }),
  );

type IsisLabel = Record<'lat' | 'lon' | 'alt_km' | 'frame' | 'fn_spike_mhz', number> & {
  time: string;
};

/** `fnSpikeMhz` is model-labelled. */
export const isisPass = (): (RealImage & { fnSpikeMhz: number })[] =>
  (referenceRows('real/isis2-film-orbit/labels.csv') as IsisLabel[]).map((row) => ({
    imagePath: referencePath('real/isis2-film-pass', `${row.frame}.png`),
    sounder: 'isis-2',
    sounding: { place: placeOf(row.time, row.lat, row.lon, row.alt_km) },
    fnSpikeMhz: row.fn_spike_mhz,
  }));

/** RMS of the shortest distances from the digital ionogram's labelled X points to a found trace. */
export function digitalTraceMissPx(points: readonly EchoPoint[]): number {
  const read = readCalibration(referenceText('real/isis2-digital/calibration.json'));
  if (!read.ok) throw new Error('The digital ionogram’s calibration cannot be read.');
  const [across, down] = [read.value.frequency, read.value.depth].map(piecewiseAxis);
  const curve = points
    .filter(({ mode }) => mode === 'X')
    .map((p) => [across.pxAt(p.frequencyMhz), down.pxAt(p.depthKm)]);
  const distance = (x: number, y: number): number =>
    Math.min(
      ...curve.slice(1).map(([x1, y1], i) => {
        const [x0, y0] = curve[i];
        const [dx, dy] = [x1 - x0, y1 - y0];
        const t = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy)));
        return Math.hypot(x - x0 - t * dx, y - y0 - t * dy);
      }),
    );
  const labelled = referenceRows('real/isis2-digital/traces.csv') as {
    mode: string;
    x_px: number;
    y_px: number;
  }[];
  return rms(labelled.filter(({ mode }) => mode === 'X').map((p) => distance(p.x_px, p.y_px)));
}
