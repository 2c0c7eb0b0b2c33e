import { readdirSync } from 'node:fs';
import type { FrameJob } from '../../src/cli/scale/frame';
import type { TracePoint } from '../../src/core/physics/trace';
import { piecewiseAxis } from '../../src/core/scaling/axis';
import { readCalibration } from '../../src/formats/json/calibration';
import { referencePath, referenceRows, referenceText, rms } from './data';

export interface RealImage extends FrameJob {
  /** Model-labelled. */
  kind: 'no cusp' | 'no start' | 'spread' | 'empty';
}

const sounding = (time: string, latDeg: number, lonDeg: number, altKm: number, fh?: number) => ({
  place: { timeMs: Date.parse(time), latDeg, lonDeg, altKm },
  fhSatMhz: fh,
});

export const DIGITAL: RealImage = {
  kind: 'no cusp',
  imagePath: referencePath('real/isis2-digital/ionogram.png'),
  calibrationPath: referencePath('real/isis2-digital/calibration.json'),
  sounding: sounding('1973-06-23T21:56:17Z', 16.62, -76.89, 1398.48),
};

/** The film frames' positions are unknown. Each gets the fH of its spikes, and a place to suit. */
export const alouetteFilm = (
  name: string,
  kind: RealImage['kind'],
  latDeg: number,
  fhMhz?: number,
): RealImage => ({
  kind,
  imagePath: referencePath('real/alouette1-film', name),
  sounder: 'alouette-1',
  sounding: sounding('1968-09-11T17:55:36Z', latDeg, -76, 1010, fhMhz),
});

export const realImages = (): RealImage[] => [
  DIGITAL,
  alouetteFilm('clean-cusps.png', 'no start', 35, 0.9),
  alouetteFilm('spread-and-ground-echo.png', 'spread', 45, 0.97),
  alouetteFilm('full-size-spread-f.jpg', 'spread', 60, 1.07),
  alouetteFilm('full-size-no-echo.jpg', 'empty', 45),
  ...readdirSync(referencePath('real/isis2-film-pass')).map((name): RealImage => ({
    kind: 'spread',
    imagePath: referencePath('real/isis2-film-pass', name),
    sounder: 'isis-2',
    sounding: sounding('1973-01-25T13:39:00Z', 65, -95, 1400, 0.88),
  })),
];

/** RMS of the shortest distances from the digital ionogram's labelled X points to a found trace. */
export function digitalTraceMissPx(points: readonly TracePoint[]): number {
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
