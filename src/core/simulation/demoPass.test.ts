import { beforeAll, describe, expect, it } from 'vitest';
import { invertSounding } from '../inversion/inversion';
import { PAPER_SETTINGS } from '../inversion/sounding';
import { loadIri } from '../models/iri';
import { interpolateOrbit } from '../models/orbit/interpolate';
import { mean, rootMeanSquare } from '../numerics/basics';
import { piecewiseAxis } from '../scaling/axis';
import { demoPass, type DemoPass } from './demoPass';
import { drawIonogram } from './drawIonogram';

let pass: DemoPass;
beforeAll(async () => {
  pass = await demoPass();
});
const digitized = () => pass.frames.filter((frame) => frame.points.length > 0);

describe('demoPass', () => {
  it('is 49 frames along an orbit, four of them left to try', () => {
    const { frames } = pass;
    expect(frames).toHaveLength(49);
    expect([frames[0].name, frames[48].name]).toEqual([
      'simulated_19880531_170630',
      'simulated_19880531_171254',
    ]);
    expect(frames[48].place.latDeg).toBeCloseTo(63.5, 1);
    expect(interpolateOrbit(frames.map((frame) => frame.place)).ok).toBe(true);
    const left = frames.flatMap((frame, i) => (frame.points.length === 0 ? i : []));
    expect(left).toHaveLength(4);
    left.forEach((index, i) => expect(index).toBeGreaterThan((left[i - 1] ?? 0) + 1));
  });

  it('is plain data, the same every time', async () => {
    expect(JSON.stringify(structuredClone(await demoPass()))).toBe(JSON.stringify(pass));
  });

  it.each([
    ['foF2Mhz', 0.23, 10.67, -4.14],
    ['hmF2Km', 14.3, 12.23, 0.34],
  ])('plants the paper’s wave in %s', async (quantity, amplitude, wavelengthDeg, phaseDeg) => {
    const { alpha, betaPerDeg, scatter } = pass.planted[quantity];
    const left = [];
    for (const { place, truth } of pass.frames) {
      const factor = alpha + betaPerDeg * (truth.mlatDeg - pass.frames[0].truth.mlatDeg);
      const wave = amplitude * Math.cos((2 * Math.PI * (truth.mlatDeg - phaseDeg)) / wavelengthDeg);
      left.push(truth[quantity] - factor * (await loadIri(place)).value[quantity] - wave);
    }
    expect(Math.abs(rootMeanSquare(left) / scatter - 1)).toBeLessThan(0.3);
  });

  it('inverts without a warning, to the truth plus the method’s own bias', async () => {
    for (const frame of digitized()) {
      const { status, warnings, peak, checks, density } = await invertSounding(
        frame,
        PAPER_SETTINGS,
      );
      expect([status, warnings, density.source]).toEqual(['ok', [], 'cutoff']);
      expect(Math.abs(peak.foF2Mhz / frame.truth.foF2Mhz - 1)).toBeLessThan(0.02);
      // The Gaussian puts a peak about 17 km too low where the scale height grows upward.
      expect(Math.abs(peak.hmF2Km - frame.truth.hmF2Km + 17)).toBeLessThan(6);
      expect(checks[0].rmsKm).toBeLessThan(12);
    }
  });

  it('has its points on the drawn leading edges', () => {
    const [across, down] = [pass.calibration.frequency, pass.calibration.depth].map(piecewiseAxis);
    const missesPx = digitized().flatMap(({ spec, points }) =>
      spec.echoes.flatMap((echo) => {
        const alone = {
          noise: 0,
          fading: 0,
          interferenceStripes: 0,
          spikes: [],
          labelledKm: [],
          labelledMhz: [],
        };
        const own = points.filter(
          (point) => point.mode === echo.trace[0].mode && point.depthKm > 0,
        );
        if (own.length === 0) return [];
        const { width, pixels } = drawIonogram({
          ...spec,
          ...alone,
          echoes: [{ ...echo, strength: 1 }],
        });
        const edgeAt = (column) => {
          let row = 50;
          while (pixels[row * width + column] === 255) row++;
          return row + pixels[row * width + column] / 255;
        };
        return own.map(({ frequencyMhz, depthKm }) => {
          const x = across.pxAt(frequencyMhz) - 0.5;
          const column = Math.floor(x);
          const slope = edgeAt(column + 1) - edgeAt(column);
          return (
            (down.pxAt(depthKm) - edgeAt(column) - slope * (x - column)) / Math.hypot(1, slope)
          );
        });
      }),
    );
    expect(missesPx).toHaveLength(45 * 24);
    expect(Math.abs(mean(missesPx))).toBeLessThan(0.15);
    expect(rootMeanSquare(missesPx)).toBeLessThan(0.6);
    expect(Math.max(...missesPx.map(Math.abs))).toBeLessThan(2);
  });
});
