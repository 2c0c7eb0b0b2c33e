import { describe, expect, it } from 'vitest';
import { hasReferenceData } from '../../../../test/reference/data';
import { isisLabels, isisResonances } from '../../../../test/reference/spikes';
import { plasmaWedges, wedgeFilm } from '../../../../test/simulated/spikes';
import { checkFh, expectedFhAt } from './check';
import { describeSpikeDoubt } from './messages';
import { measureResonances } from './measure';

const measured = ({ image, calibration }, hint?) => measureResonances(image, calibration, hint);
const NOTHING = { fh: null, fn: null, ft: null };

describe('measureResonances', () => {
  it.each([
    [0.9, 0.62, {}],
    [0.56, 1.35, { negative: true }],
    [0.8, 1.12, { mirrored: true }],
  ])('finds fH %f and fN %f among markers and stripes, %j', (fhMhz, fnMhz, look) => {
    const { fh, fn, ft } = measured(wedgeFilm(1, plasmaWedges(fhMhz, fnMhz), look));
    for (const [found, mhz] of [
      [fh, fhMhz],
      [fn, fnMhz],
      [ft, Math.hypot(fhMhz, fnMhz)],
    ]) {
      expect(Math.abs(found.mhz - mhz)).toBeLessThan(2 * found.sigmaMhz);
      expect(found.sigmaMhz).toBeLessThan(0.03);
    }
  });

  it('gives no fT where it merges with fH in thin plasma', () => {
    const { fh, fn, ft } = measured(wedgeFilm(2, plasmaWedges(0.84, 0.18)));
    expect(Math.abs(fh.mhz - 0.84)).toBeLessThan(0.01);
    expect(Math.abs(fn.mhz - 0.18)).toBeLessThan(0.02);
    expect(ft).toBeNull();
  });

  it('offers both readings of a spike that may be fN or fT, and is sure of neither', () => {
    const wedges = [...plasmaWedges(0.9, 1).slice(2), { mhz: 1.12, lengthKm: 500 }];
    const { fh, fn, fnCandidates } = measured(wedgeFilm(3, wedges));
    expect(fh.mhz).toBeCloseTo(0.9, 2);
    expect(fn).toBeNull();
    expect(fnCandidates.map(({ mhz }) => mhz.toFixed(1))).toEqual(
      expect.arrayContaining(['0.7', '1.1']),
    );
  });

  it.each([4, 5, 6, 7])(
    'takes no marker for a spike, nor a hint for a result (seed %i)',
    (seed) => {
      expect(measured(wedgeFilm(seed, []))).toMatchObject(NOTHING);
      expect(measured(wedgeFilm(seed, []), { mhz: 0.5, sigmaMhz: 0.005 })).toMatchObject(NOTHING);
    },
  );

  it('needs a hint to name a lone spike', () => {
    const film = wedgeFilm(8, [{ mhz: 1.12, lengthKm: 800 }]);
    expect(measured(film).fh).toBeNull();
    expect(Math.abs(measured(film, { mhz: 1.1, sigmaMhz: 0.02 }).fh.mhz - 1.12)).toBeLessThan(
      0.005,
    );
  });

  it('overrules a wrong hint', () => {
    const { fh } = measured(wedgeFilm(1, plasmaWedges(0.9, 0.62)), { mhz: 0.7, sigmaMhz: 0.007 });
    expect(fh.mhz).toBeCloseTo(0.9, 2);
  });

  it('is not talked into a nearby fH', () => {
    const { fh } = measured(wedgeFilm(2, plasmaWedges(0.84, 0.18)), { mhz: 0.78, sigmaMhz: 0.008 });
    expect(Math.abs(fh.mhz - 0.84)).toBeLessThan(0.01);
  });

  it('gives nothing for a blank image, or markers that are missing or off the image', () => {
    const { image, calibration } = wedgeFilm(1, plasmaWedges(0.9, 0.62));
    const away = calibration.frequency.map(({ px, value }) => ({ px: px + 5000, value }));
    const blank = { ...image, data: image.data.map(() => 255) };
    expect(measureResonances(blank, calibration)).toMatchObject(NOTHING);
    for (const frequency of [[], away, [away[0], away[0]]])
      expect(measureResonances(image, { ...calibration, frequency })).toMatchObject(NOTHING);
  });

  it.skipIf(!hasReferenceData)(
    'agrees with the labels of the real ISIS-2 pass',
    () => {
      const fnErrors = isisLabels().flatMap((label) => {
        const { fh, fn } = isisResonances(label);
        expect(Math.abs(fh.mhz - label.fhMhz)).toBeLessThan(0.02);
        expect(checkFh(fh, label.place)).toBeNull();
        return fn ? Math.abs(fn.mhz - label.fnMhz) : [];
      });
      expect(fnErrors.length).toBeGreaterThanOrEqual(9);
      expect(Math.max(...fnErrors)).toBeLessThan(0.04);
    },
    60_000,
  );
});

describe('checkFh', () => {
  // NASA gives 0.630 MHz for ISIS-2 here.
  const place = {
    timeMs: Date.parse('1973-06-23T21:56:17Z'),
    latDeg: 16.62,
    lonDeg: -76.89,
    altKm: 1398.48,
  };

  it('passes the right place, and doubts one two minutes along the orbit', () => {
    expect(Math.abs(expectedFhAt(place).mhz - 0.63)).toBeLessThan(0.01);
    expect(checkFh({ mhz: 0.63 }, place)).toBeNull();
    const doubt = checkFh({ mhz: 0.63, sigmaMhz: 0.005 }, { ...place, latDeg: 23 });
    expect(describeSpikeDoubt(doubt)).toMatch(
      /fH = 0\.630 MHz, but the field model gives 0\.\d{3}/,
    );
  });

  it('says nothing outside the field model’s years', () => {
    expect(checkFh({ mhz: 0.63 }, { ...place, timeMs: Date.UTC(1800, 0) })).toBeNull();
  });
});
