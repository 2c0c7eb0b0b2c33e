import { describe, expect, test } from 'vitest';
import { invertOne, LAYER, oneSounding, PLACE } from '../../../test/simulated/oneSounding';
import { multiplesOf } from '../numerics/basics';
import { topsideProfile } from '../simulation/topsideShape';
import { thicknessOfTable } from './tabulated';
import { scaleHeightsAt, thicknessOf } from './thickness';

const CHAPMAN = { ...LAYER, scaleHeightGrowth: 0 };
const chapman = topsideProfile(CHAPMAN, 960);
/** Nmax H in TECU. */
const UNIT_TECU = (1.24e10 * 64 * 48e3) / 1e16;
/** Nmax H √(2πe) [erf(1/√2) − erf(√(e⁻ᶻ/2))], where the second argument is small. */
const CHAPMAN_TECU =
  UNIT_TECU *
  Math.sqrt(2 * Math.PI * Math.E) *
  (0.6826895 - Math.sqrt((2 * Math.exp(-660 / 48)) / Math.PI));

const tableOf = (fromKm: number, toKm = 960) =>
  multiplesOf(10, fromKm, toKm).map((heightKm) => ({
    heightKm,
    fnMhz: Math.sqrt(chapman.fn2(960 - heightKm)),
  }));

describe('closed forms', () => {
  test('of a Chapman layer', () => {
    const layer = { profile: chapman, hasPeak: true };
    expect(thicknessOf(layer).tecTecu).toBeCloseTo(CHAPMAN_TECU, 4);
    expect(thicknessOf(layer).scaleHeightKm).toBeCloseTo(48, 3);
    for (const aboveKm of [10, 100, 600]) {
      const found = scaleHeightsAt(layer, 660 - aboveKm);
      expect(found.scaleHeightKm).toBeCloseTo(48, 6);
      expect(found.verticalScaleKm).toBeCloseTo(96 / (1 - Math.exp(-aboveKm / 48)), 0);
    }
    expect(scaleHeightsAt(layer, 660)).toMatchObject({
      scaleHeightKm: null,
      verticalScaleKm: null,
    });
  });

  test('of an Epstein layer', () => {
    const fn2 = (depthKm: number) => 64 / Math.cosh((660 - depthKm) / 96) ** 2;
    const found = thicknessOf({ profile: { ...chapman, fn2 }, hasPeak: true });
    expect(found.tecTecu).toBeCloseTo(2 * UNIT_TECU * Math.tanh(660 / 96), 4);
    expect(Math.abs(found.scaleHeightKm / 48 - 1)).toBeLessThan(0.02);
  });

  test.each([960, 345])('of a layer whose scale height grows, from %d km', (altKm) => {
    const { scaleHeightKm } = thicknessOf({ profile: topsideProfile(LAYER, altKm), hasPeak: true });
    expect(scaleHeightKm).toBeCloseTo(48, 0);
  });
});

describe('a tabulated profile', () => {
  test('with a peak gives the same, whatever lies below the peak', () => {
    const { thickness } = thicknessOfTable({ altKm: 960, peak: CHAPMAN, profile: tableOf(200) });
    expect(thickness.tecTecu).toBeCloseTo(CHAPMAN_TECU, 2);
    expect(thickness.scaleHeightKm).toBeCloseTo(48, 1);
  });

  test('with none has only a partial content and vertical scale heights', () => {
    const profile = multiplesOf(50, 400, 900).map((heightKm) => ({
      heightKm,
      fnMhz: 5 * Math.exp((400 - heightKm) / 300),
    }));
    const { thickness, scaleHeights } = thicknessOfTable({ altKm: 905, peak: null, profile });
    expect(thickness).toMatchObject({ tecTecu: null, scaleHeightKm: null });
    expect(thickness.partialTecTecu).toBeCloseTo(
      1.24e-3 * 25 * 150 * (1 - Math.exp(-505 / 150)),
      4,
    );
    expect(scaleHeights[3].scaleHeightKm).toBeNull();
    expect(scaleHeights[3].verticalScaleKm).toBeCloseTo(150, 6);
  });

  test('that stops short of the satellite or the peak has no topside content', () => {
    for (const profile of [tableOf(300, 700), tableOf(500)])
      expect(thicknessOfTable({ altKm: 960, peak: CHAPMAN, profile }).thickness.tecTecu).toBeNull();
  });
});

describe('an inversion', () => {
  const truth = { profile: topsideProfile(LAYER, PLACE.altKm), hasPeak: true };

  test('holds the truth within errors that are small', async () => {
    const { thickness, profile } = await invertOne(oneSounding());
    const at500 = profile.find(({ heightKm }) => heightKm === 500);
    const [whole, there] = [thicknessOf(truth), scaleHeightsAt(truth, 460)];
    for (const [value, sigma, known] of [
      [thickness.tecTecu, thickness.tecSigmaTecu, whole.tecTecu],
      [thickness.scaleHeightKm, thickness.scaleHeightSigmaKm, whole.scaleHeightKm],
      [at500.scaleHeightKm, at500.scaleHeightSigmaKm, there.scaleHeightKm],
      [at500.verticalScaleKm, at500.verticalScaleSigmaKm, there.verticalScaleKm],
    ]) {
      expect(Math.abs(value - known)).toBeLessThan(2.5 * sigma);
      expect(sigma).toBeLessThan(0.25 * known);
    }
  });

  test('has no errors under the paper’s method, and no topside content with no peak', async () => {
    const paper = await invertOne(oneSounding(), { method: 'paper' });
    expect(paper.thickness.tecSigmaTecu).toBeNull();
    const fromTable = thicknessOfTable({ ...paper, altKm: PLACE.altKm }).thickness;
    expect(paper.thickness.tecTecu).toBeCloseTo(fromTable.tecTecu, 1);
    const faded = await invertOne(oneSounding({ reach: 0.6 }));
    expect(faded.thickness).toMatchObject({ tecTecu: null, partialTecTecu: expect.any(Number) });
  });
});
