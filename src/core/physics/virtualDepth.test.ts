import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasReferenceData, sampledRows } from '../../../test/reference/data';
import { chapmanProfile, dipoleField } from '../../../test/simulated/media';
import { groupIndex } from './groupIndex';
import { cutoffMhz, MODES, reflectionFn2, zInfinityMhz } from './plasma';
import { predictTrace } from './trace';
import { reflectionDepthKm, virtualDepthKm } from './virtualDepth';

const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((i) => min + (max - min) * i * 1e-6);

describe('group index', () => {
  /** The textbook form of Appleton–Hartree. */
  const phaseIndex = (sign, f, fn, fh, theta) => {
    const x = (fn / f) ** 2;
    const t = ((fh / f) * Math.sin(theta)) ** 2;
    const l = ((fh / f) * Math.cos(theta)) ** 2;
    const root = Math.sqrt(t * t + 4 * (1 - x) ** 2 * l);
    return Math.sqrt(1 - (2 * x * (1 - x)) / (2 * (1 - x) - t + sign * root));
  };

  it('is the derivative of fμ', () => {
    const property = fc.property(
      fc.constantFrom('O', 'X'),
      between(0.3, 8),
      between(0.3, 1.5),
      between(0.02, Math.PI / 2),
      between(1.02, 3),
      (mode, fn, fh, theta, ratio) => {
        const f = ratio * cutoffMhz(mode, fn, fh);
        const fMu = (at) => at * phaseIndex(mode === 'O' ? 1 : -1, at, fn, fh, theta);
        const index = groupIndex(mode === 'O', (fn / f) ** 2, fh / f, Math.cos(theta) ** 2);
        expect(index).toBeCloseTo((fMu(f + 1e-6) - fMu(f - 1e-6)) / 2e-6, 5);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('cut-offs', () => {
  it.each(MODES)('the %s cut-off reflects at the satellite', (mode) => {
    expect(reflectionFn2(mode, cutoffMhz(mode, 1.1, 0.63), 0.63)).toBeCloseTo(1.21, 12);
  });

  it('fzI runs from the larger of fN and fH along the field to fT across it', () => {
    expect(zInfinityMhz(3, 4, 1)).toBeCloseTo(4, 12);
    expect(zInfinityMhz(3, 4, 0)).toBeCloseTo(5, 12);
  });
});

describe('virtual depth', () => {
  it('has the closed form of an exponential layer with no field', () => {
    const profile = { fn2: (z) => Math.exp(z / 120), kinksKm: [], bottomKm: 900 };
    for (const frequencyMhz of [1.001, 1.5, 4, 12]) {
      const depth = virtualDepthKm({ mode: 'O', frequencyMhz }, dipoleField(0, 30), profile);
      expect(depth).toBeCloseTo(240 * Math.acosh(frequencyMhz), 3);
    }
  });

  it('gives no echo below the cut-off, past the peak, or for Z above fzI', () => {
    const field = dipoleField(1, 30);
    const profile = chapmanProfile(6, 650, 70);
    const depth = (mode, frequencyMhz) => virtualDepthKm({ mode, frequencyMhz }, field, profile);
    expect([depth('O', 0.5), depth('X', 0.9), depth('O', 6.01), depth('Z', 1.5)]).toEqual(
      Array(4).fill(null),
    );
  });

  it.each([
    ['O', 3],
    ['Z', 0.9],
  ])('of %s is continuous as the field turns vertical', (mode, frequencyMhz) => {
    const depth = (theta) =>
      virtualDepthKm({ mode, frequencyMhz }, dipoleField(1.3, theta), chapmanProfile(6, 650, 70));
    expect(Math.abs(depth(0) - depth(0.3))).toBeLessThan(0.25);
  });

  it('is never less than the true depth', () => {
    const property = fc.property(
      fc.constantFrom(...MODES),
      between(2, 14),
      between(250, 1100),
      between(50, 130),
      between(0.4, 1.4),
      between(0, 90),
      (mode, foF2, peakDepth, scaleHeight, fh, theta) => {
        const field = dipoleField(fh, theta);
        const profile = chapmanProfile(foF2, peakDepth, scaleHeight);
        const trace = predictTrace(mode, field, profile, 12).slice(1);
        expect(trace).toHaveLength(11);
        for (const point of trace) {
          expect(point.depthKm).toBeGreaterThanOrEqual(reflectionDepthKm(point, field, profile));
          expect(point.depthKm).toBeLessThan(Infinity);
        }
      },
    );
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  it('matches every reference value to 0.25 km', () => {
    const errors = sampledRows('virtual-depths.csv').map((row) => {
      const depth = virtualDepthKm(
        { mode: row.mode, frequencyMhz: row.f_mhz },
        dipoleField(row.fh_sat_mhz, row.theta_deg),
        chapmanProfile(row.foF2_mhz, row.peak_depth_km, row.scale_height_km),
      );
      return Math.abs(depth - row.depth_km);
    });
    expect(errors).toHaveLength(hasReferenceData ? 138 : 28);
    expect(Math.max(...errors)).toBeLessThan(0.25);
  });
});
