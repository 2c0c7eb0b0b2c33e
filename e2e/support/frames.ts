import { encode } from 'fast-png';
import { tsImport } from 'tsx/esm/api';
import { drawIonogram } from '../../src/core/simulation/drawIonogram';
import { piecewiseAxis } from '../../src/core/scaling/axis';
import { encodeGreyPng } from '../../src/formats/image/writePng';
import { textFile } from './app';

// Playwright's own loader cannot import the model tables, which are JSON.
let demo;
const demoPass = () =>
  (demo ??= tsImport('../../src/core/simulation/demoPass.ts', import.meta.url).then((loaded) =>
    loaded.demoPass(),
  ));

/** Where a reading lies on an image with the given calibration file. */
export function pixelOf({ frequency, depth }, mhz: number, km: number): [number, number] {
  return [
    piecewiseAxis(frequency.map((m) => ({ px: m.px, value: m.mhz }))).pxAt(mhz),
    piecewiseAxis(depth.map((m) => ({ px: m.px, value: m.km }))).pxAt(km),
  ];
}

/** The first frames of the simulated demo pass, as the files that a user would have. */
export async function simulatedFiles(imageCount: number, count = imageCount) {
  const pass = await demoPass();
  const frames = pass.frames.slice(0, count);
  const calibration = {
    frequency: pass.calibration.frequency.map(({ px, value }) => ({ px, mhz: value })),
    depth: pass.calibration.depth.map(({ px, value }) => ({ px, km: value })),
  };
  const rows = frames.map(({ name, place }) =>
    [
      name,
      `${name}.png`,
      new Date(place.timeMs).toISOString(),
      place.latDeg,
      place.lonDeg,
      place.altKm,
    ].join(),
  );
  const points = frames.flatMap(({ name, points }) =>
    points.map((p) => [name, p.mode, p.frequencyMhz, p.depthKm].join()),
  );
  const files = {
    images: frames.slice(0, imageCount).map(({ name, spec }) => ({
      name: `${name}.png`,
      buffer: Buffer.from(encodeGreyPng(drawIonogram(spec))),
    })),
    soundings: textFile('soundings.csv', ['id,file,time,lat,lon,alt_km', ...rows].join('\n')),
    traces: textFile('traces.csv', ['id,mode,f_mhz,depth_km', ...points].join('\n')),
    calibrationFile: textFile('calibration.json', JSON.stringify(calibration)),
  };
  return {
    ...files,
    all: [...files.images, files.soundings, files.traces, files.calibrationFile],
    frames,
    calibration,
    pixel: (point) => pixelOf(calibration, point.frequencyMhz, point.depthKm),
  };
}

/** A grey picture, with a red square of `dot.size` pixels if one is asked for. */
export function plainPicture(name: string, width: number, height: number, dot?) {
  const data = new Uint8Array(width * height * 3).fill(128);
  for (let i = 0; i < (dot?.size ?? 0) ** 2; i++) {
    data.set(
      [255, 0, 0],
      3 * ((dot.y + Math.floor(i / dot.size)) * width + dot.x + (i % dot.size)),
    );
  }
  return { name, buffer: Buffer.from(encode({ width, height, data, channels: 3 })) };
}
