import { describe, expect, it } from 'vitest';
import { cosine, orbitPass, STEP_RAD } from '../../../test/simulated/passes';
import { igrfAt } from '../models/igrf';
import { loadIri } from '../models/iri';
import { sum } from '../numerics/basics';
import { analyseWaves } from './analyse';
import { describeWaveProblem } from './messages';
import { PAPER_WAVE_SETTINGS } from './types';

const analyse = (samples, settings = {}) =>
  analyseWaves(samples, { ...PAPER_WAVE_SETTINGS, ...settings });
const codes = ({ warnings }) => warnings.map((warning) => warning.code);

/** A pass whose values are a function of Φ, the IRI there and the sounding's number. */
const seriesOf = (pass, valueOf) =>
  Promise.all(
    pass.map(async (sounding, i) => {
      const mlatDeg = igrfAt(sounding.place.timeMs).value.dipoleLatitudeDeg(sounding.place);
      const iri = await loadIri(sounding.place);
      return { ...sounding, value: valueOf(mlatDeg, iri.value, i) };
    }),
  );
const wavy = (pass) => seriesOf(pass, (x, iri) => 1.1 * iri.foF2Mhz + cosine(0.3, 4, 1)(x));

describe('a planted wave', () => {
  it.each([
    ['runs northward', {}, 'northward'],
    ['runs southward', { startDeg: 125 }, 'southward'],
    ['crosses midnight', { start: '1988-05-31T23:57:00Z' }, 'northward'],
    ['crosses into a new year', { start: '1988-12-31T23:57:00Z' }, 'northward'],
    ['crosses the date line', { nodeLonDeg: 170 }, 'northward'],
    ['crosses the magnetic equator', { startDeg: -8 }, 'northward'],
  ])('is found on a pass that %s', async (_, orbit, direction) => {
    const { value } = await analyse(await wavy(orbitPass(orbit)));
    const [wave] = value.harmonics;
    expect(value.direction).toBe(direction);
    expect(value.alpha).toBeCloseTo(1.1, 1);
    expect(wave.amplitude).toBeCloseTo(0.3, 1);
    expect(wave.wavelengthDeg).toBeCloseTo(4, 1);
    expect(cosine(1, 4, 1)(wave.crest)).toBeGreaterThan(0.99);
    const middle = (value.points[0].x + value.points[48].x) / 2;
    expect(Math.abs(wave.crest - middle)).toBeLessThanOrEqual(wave.wavelength / 2);
    expect(Math.abs(wave.phase)).toBeLessThanOrEqual(wave.wavelength / 2);
    for (const point of value.points) {
      expect(point.wave).toBeCloseTo(
        cosine(wave.amplitude, wave.wavelength, wave.phase)(point.x),
        9,
      );
      expect(point.trend).toBeCloseTo(
        (value.alpha + value.beta * (point.x - value.points[0].x)) * point.iri,
        9,
      );
    }
  });

  it('is found against distance on a pass that turns, and Φ is refused there', async () => {
    const stepKm = STEP_RAD * (6371 + 300);
    const samples = await seriesOf(
      orbitPass({ startDeg: 75, count: 80 }),
      (_, iri, i) => iri.foF2Mhz + cosine(0.3, 700, 100)(i * stepKm),
    );
    const measured = samples.map((sample) => ({ ...sample, hmF2Km: 300 }));
    expect((await analyse(measured)).problem.code).toBe('pass_turns');
    const { value } = await analyse(measured, { abscissa: 'distance' });
    expect(value.spanKm).toBeCloseTo(79 * stepKm, 6);
    expect(value.harmonics[0].wavelengthDeg).toBeNull();
    expect(Math.abs(value.harmonics[0].wavelengthKm - 700)).toBeLessThan(3);

    const turn = value.points.findIndex((p, i) => value.points[i + 1].mlatDeg < p.mlatDeg);
    const cut = await analyse(measured.map((sample, i) => ({ ...sample, leftOut: i > turn })));
    expect(codes(cut.value)).toContain('near_turn');
  });

  it('does not depend on the order of the samples', async () => {
    const samples = await wavy(orbitPass());
    const shuffled = samples.map((_, i) => samples[(i * 20 + 7) % 49]);
    expect(await analyse(shuffled)).toEqual(await analyse(samples));
  });

  it('is fitted as if left-out samples were not there, and they keep their place', async () => {
    const samples = await wavy(orbitPass());
    const flagged = samples.map((s, i) => (i % 20 ? s : { ...s, value: 25, leftOut: true }));
    const { value: kept } = await analyse(flagged);
    const { value: removed } = await analyse(flagged.filter((sample) => !sample.leftOut));
    expect(kept.alpha).toBe(removed.alpha);
    expect(kept.residualPower).toBe(removed.residualPower);
    expect(kept.harmonics[0].wavelengthKm).toBeCloseTo(removed.harmonics[0].wavelengthKm, 6);
    expect(kept.points[20]).toMatchObject({ id: 's20', value: 25, leftOut: true });
    expect(kept.points[20].trend + kept.points[20].wave).toBeCloseTo(samples[20].value, 1);
  });

  it('has curves that meet the points, and is plain data', async () => {
    const { value } = await analyse(await wavy(orbitPass({ startDeg: 125 })), { harmonics: 2 });
    const { curves, points } = value;
    expect(curves.trend[0]).toBeCloseTo(points[48].trend, 9);
    expect(curves.wave.at(-1)).toBeCloseTo(points[0].wave, 9);
    expect(sum(curves.harmonics.map((curve) => curve[77]))).toBeCloseTo(curves.wave[77], 12);
    expect(JSON.parse(JSON.stringify(value))).toEqual(value);
  });
});

describe('the height of lengths in km', () => {
  it('is the measured peak’s, or else IRI’s', async () => {
    const samples = await wavy(orbitPass());
    const peaks = await seriesOf(orbitPass(), (_, iri) => iri.hmF2Km);
    expect((await analyse(samples)).value).toMatchObject({
      heightSource: 'iri_peak',
      heightKm: expect.closeTo(sum(peaks.map((peak) => peak.value)) / 49, 6),
    });
    const { value } = await analyse(samples.map((sample, i) => ({ ...sample, hmF2Km: 300 + i })));
    expect(value).toMatchObject({ heightSource: 'measured_peak', heightKm: 324 });
    const [{ wavelengthKm, shareOfPass }] = value.harmonics;
    expect(wavelengthKm).toBeCloseTo(shareOfPass * 48 * STEP_RAD * (6371 + 324), 6);
  });

  it('is that of N, which is modelled where it lies below the peak', async () => {
    const samples = await seriesOf(
      orbitPass(),
      (x, iri) => 0.8 * iri.profile().densityM3(310) + cosine(2e10, 4, 0)(x),
    );
    const measured = samples.map((sample, i) => ({ ...sample, hmF2Km: i < 5 ? 320 : 300 }));
    const { value } = await analyse(measured, { quantity: { kind: 'ne', heightKm: 310 } });
    expect(value).toMatchObject({ heightKm: 310, alpha: expect.closeTo(0.8, 1) });
    expect(value.harmonics[0].amplitude / 2e10).toBeCloseTo(1, 1);
    expect(value.warnings).toEqual([
      { code: 'modelled_values', heightKm: 310, count: 5, total: 49 },
    ]);
  });
});

it('warns where IRI’s step at midnight is a good part of the wave', async () => {
  const pass = orbitPass({ start: '1988-09-30T23:57:00Z' });
  const faint = await seriesOf(pass, (x, iri) => iri.foF2Mhz + cosine(0.01, 4, 0)(x));
  expect(codes((await analyse(faint)).value)).toContain('iri_steps');
  expect(codes((await analyse(faint, { trend: 'cubic' })).value)).not.toContain('iri_steps');
});

describe('a series that cannot be fitted says why', () => {
  const why = async (samples, settings?) =>
    describeWaveProblem((await analyse(await samples, settings)).problem);

  it('too few points', async () => {
    const samples = await wavy(orbitPass({ count: 9 }));
    expect(await why(samples.slice(1), { harmonics: 2 })).toMatch(/Too few .* has 8.* at least 9/);
    expect(await why([])).toMatch(/Too few points/);
    expect((await analyse(samples, { harmonics: 2 })).ok).toBe(true);
  });

  it('a constant, or nothing but trend', async () => {
    expect(await why(seriesOf(orbitPass(), () => 7.1))).toMatch(/series is constant/);
    const adapted = seriesOf(orbitPass(), (x, iri) => (1.2 - 0.004 * x) * iri.foF2Mhz);
    expect(await why(adapted)).toMatch(/trend explains/);
    const cubic = seriesOf(orbitPass(), (x) => 5 + 0.01 * x + 1e-5 * x ** 3);
    expect(await why(cubic, { trend: 'cubic' })).toMatch(/trend explains/);
  });

  it('two soundings at one time, unless one is left out', async () => {
    const samples = await wavy(orbitPass());
    const twin = { ...samples[3], id: 'twin' };
    expect(await why([...samples, twin])).toMatch(/“s3” and “twin”, have the same time/);
    expect((await analyse([...samples, { ...twin, leftOut: true }])).ok).toBe(true);
  });

  it('one place, or a value that is no number', async () => {
    const samples = await wavy(orbitPass());
    const still = samples.map((s) => ({ ...s, place: { ...s.place, latDeg: 40, lonDeg: 30 } }));
    expect(await why(still)).toMatch(/at one place/);
    expect(await why(samples.with(2, { ...samples[2], value: NaN }))).toMatch(/“s2”.*not a number/);
  });

  it('a date outside the tables, unless it has indices or needs no IRI', async () => {
    const at = (start) => seriesOf(orbitPass({ start }), (x) => 7 + cosine(0.3, 4, 0)(x));
    const samples = await at('2028-05-31T17:00:00Z');
    expect(await why(samples)).toMatch(/outside the table of solar indices/);
    const indices = { rz12: 100, ig12: 110 };
    expect((await analyse(samples.map((sample) => ({ ...sample, indices })))).ok).toBe(true);
    const { value } = await analyse(samples, { trend: 'cubic' });
    expect(value).toMatchObject({ alpha: null, beta: null, heightSource: 'nominal_peak' });
    expect(codes(value)).toEqual(['no_iri']);
    const early = orbitPass({ start: '1888-05-31T17:00:00Z' }).map((s, value) => ({ ...s, value }));
    expect(await why(early)).toMatch(/outside the IGRF/);
  });
});
