import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inverse, transform } from '../raster/affine';
import { calibrateAxis, describeCalibrationProblem } from './calibration';
import { leadingEdge } from './leadingEdge';
import { AS_SCANNED, mirrored, turned, uprightMatrix } from './orientation';
import { nextMarkerValue, SOUNDERS } from './sounders';
import { applyTones, PLAIN_TONES } from './tones';

const markers = (...pairs) => pairs.map(([px, value]) => ({ px, value }));

describe('an axis', () => {
  it('is linear between markers, and along the end segments beyond them', () => {
    const axis = calibrateAxis('frequency', markers([400, 4], [100, 1], [300, 2])).value;
    expect([350, 200, 0, 450].map(axis.valueAt)).toEqual([3, 1.5, 0.5, 5]);
    expect(axis.pxAt(3)).toBe(350);
  });

  it('may run backward', () => {
    const axis = calibrateAxis('frequency', markers([100, 4], [200, 2], [400, 1])).value;
    expect([axis.valueAt(150), axis.pxAt(1.5)]).toEqual([3, 300]);
  });

  it.each([
    [markers([100, 1]), /at least two markers, and has one/],
    [markers([100, 1], [100.4, 2]), /markers 1 and 2 MHz lie on one pixel/],
    [markers([100, 1], [200, 1]), /both read 1 MHz/],
    [markers([100, 1], [200, 3], [300, 2], [400, 4]), /markers 3 and 2 MHz are out of order/],
  ])('names bad markers (%#)', (given, message) => {
    expect(describeCalibrationProblem(calibrateAxis('frequency', given).problem)).toMatch(message);
  });

  it('suggests the next marker from the preset, or from the last step', () => {
    expect(nextMarkerValue('frequency', [], SOUNDERS['isis-2'])).toBe(0.1);
    expect(nextMarkerValue('frequency', [0.1, 2], SOUNDERS['isis-2'])).toBe(3);
    expect(nextMarkerValue('frequency', [1, 1.5], null)).toBe(2);
    expect(nextMarkerValue('depth', [0], SOUNDERS['alouette-1'])).toBe(100);
  });
});

describe('orientation', () => {
  const size = { width: 400, height: 100 };
  const upright = (orientation, x, y) => transform(uprightMatrix(size, orientation), { x, y });

  it('turns and mirrors what is on screen, whatever came before', () => {
    expect(upright(turned(AS_SCANNED, 1), 10, 20)).toEqual({ x: 80, y: 10 });
    expect(upright(mirrored(AS_SCANNED), 10, 20)).toEqual({ x: 390, y: 20 });
    expect(upright(turned(mirrored(AS_SCANNED), 1), 10, 20)).toEqual({ x: 80, y: 390 });
  });

  it('stands up a leaning marker without moving any depth', () => {
    const orientation = { ...AS_SCANNED, leanDeg: (Math.atan(0.1) * 180) / Math.PI };
    const [top, bottom] = [upright(orientation, 200, 0), upright(orientation, 210, 100)];
    expect(top.x).toBeCloseTo(bottom.x, 9);
    expect([top.y, bottom.y]).toEqual([0, 100]);
  });

  it('can always be undone', () => {
    const skew = fc.integer({ min: -15, max: 15 });
    const any = fc.record({
      quarterTurns: fc.nat(3),
      mirrored: fc.boolean(),
      tiltDeg: skew,
      leanDeg: skew,
    });
    const property = fc.property(any, (orientation) => {
      const back = transform(
        inverse(uprightMatrix(size, orientation)),
        upright(orientation, 33, 71),
      );
      expect(Math.hypot(back.x - 33, back.y - 71)).toBeLessThan(1e-9);
    });
    fc.assert(property, { seed: 5 });
  });
});

describe('the leading edge', () => {
  const strip = (levelAt) => ({
    width: 1,
    height: 80,
    data: Uint8ClampedArray.from({ length: 320 }, (_, i) => levelAt(i >> 2) + ((i >> 2) % 3)),
  });

  it.each([
    ['bright on dark', 20, 220],
    ['dark on bright', 220, 20],
  ])('is found from above or below, %s', (_, ground, echo) => {
    const patch = strip((row) => (row >= 40 && row < 46 ? echo : ground));
    for (const y of [35, 42, 49]) expect(leadingEdge(patch, y, 9)).toBeCloseTo(40, 1);
  });

  it('is not found in noise, on a thin line, or on a trace that runs upward', () => {
    expect(
      leadingEdge(
        strip(() => 100),
        40,
        9,
      ),
    ).toBeNull();
    expect(
      leadingEdge(
        strip((row) => (row === 40 ? 250 : 20)),
        41,
        9,
      ),
    ).toBeNull();
    expect(
      leadingEdge(
        strip((row) => (row > 10 && row < 45 ? 250 : 20)),
        40,
        9,
      ),
    ).toBeNull();
  });
});

describe('tones', () => {
  const toned = (change) => {
    const data = Uint8ClampedArray.of(64, 64, 64, 255);
    applyTones(data, { ...PLAIN_TONES, ...change });
    return [...data];
  };

  it('follow each control', () => {
    expect(toned({})).toEqual([64, 64, 64, 255]);
    expect(toned({ inverted: true })).toEqual([191, 191, 191, 255]);
    expect(toned({ gamma: 2 })[0]).toBe(128);
    expect(toned({ brightness: 0.4 })[0]).toBe(115);
    expect(toned({ contrast: 1 })[0]).toBe(0);
    expect(toned({ colourMap: 'viridis' })).toEqual([59, 82, 139, 255]);
  });
});
