import { describe, expect, it } from 'vitest';
import { filmFrame, type FilmFrame } from '../../../../test/simulated/harsh/film';
import { harshFrame, type HarshFrame } from '../../../../test/simulated/harsh/frame';
import { invertSounding } from '../../inversion/inversion';
import { DEFAULT_SETTINGS } from '../../inversion/sounding';
import { clamp } from '../../numerics/basics';
import { isTopside, type EchoPoint } from '../../physics/trace';
import { piecewiseAxis } from '../axis';
import { scaleIonogram } from './scale';
import type { ScalingRequest } from './types';

type Simulated = HarshFrame | FilmFrame;

const scaled = ({ image, calibration, place }: Simulated, other: Partial<ScalingRequest> = {}) =>
  scaleIonogram({ image, calibration, sounding: { place }, ...other });

const inverted = ({ place }: Simulated, points: EchoPoint[]) =>
  invertSounding({ place, points }, DEFAULT_SETTINGS);

const codes = ({ reasons }) => reasons.map(({ code }) => code);

async function expectRight(frame: Simulated, other: Partial<ScalingRequest> = {}) {
  const { verdict, reasons, points } = await scaled(frame, other);
  expect({ verdict, reasons }).toEqual({ verdict: 'good', reasons: [] });
  const inversion = await inverted(frame, points);
  const { peak, density } = inversion;
  expect(Math.abs(peak.foF2Mhz / frame.truth.foF2Mhz - 1)).toBeLessThan(0.02);
  expect(Math.abs(peak.hmF2Km - frame.truth.hmF2Km)).toBeLessThan(20);
  expect(Math.abs(density.fnMhz / Math.sqrt(frame.profile.fn2(0)) - 1)).toBeLessThan(0.1);
  // A point on any other echo would lie hundreds of km from its own trace.
  const strays = points.filter(isTopside).filter(({ mode, frequencyMhz, depthKm }) => {
    const { depthKmAt } = frame.echoes.find(({ kind }) => kind === mode);
    const nearKm = [0.98, 1, 1.02].map((share) => depthKmAt(share * frequencyMhz));
    return depthKm < Math.min(...nearKm) - 40 || depthKm > Math.max(...nearKm) + 40;
  });
  expect(strays.filter(({ depthKm }) => depthKm > 0)).toEqual([]);
  return { points, inversion };
}

/** The frame with a band of frequencies painted over in one grey level. */
function painted<F extends Simulated>(frame: F, fromMhz: number, toMhz: number, level = 240): F {
  const { width, height } = frame.image;
  const data = frame.image.data.slice();
  const ends = [fromMhz, toMhz].map(piecewiseAxis(frame.calibration.frequency).pxAt);
  const [left, right] = ends.map((x) => Math.round(clamp(x, 0, width))).sort((a, b) => a - b);
  for (let y = 0; y < height; y++)
    data.fill(level, 4 * (y * width + left), 4 * (y * width + right));
  return { ...frame, image: { width, height, data } };
}

describe('automatic scaling of simulated frames', { timeout: 60_000 }, () => {
  it.each([
    ['Z', 5],
    ['second hop', 0],
  ])('does not take a %s echo for the main trace', async (kind, seed) => {
    const frame = harshFrame(seed);
    expect(frame.echoes.map((echo) => echo.kind)).toContain(kind);
    await expectRight(frame);
  });

  it.each([
    ['darkOnBright', 8],
    ['brightOnDark', 3],
    ['viridis', 10],
    ['rainbow', 7],
  ])('reads a %s image', async (palette, seed) => {
    const frame = harshFrame(seed);
    expect(frame.palette).toBe(palette);
    await expectRight(frame);
  });

  it('calls a faded trace good, and takes no peak from it', async () => {
    const frame = filmFrame(14);
    const { verdict, points } = await scaled(frame);
    expect(verdict).toBe('good');
    expect(points.every(({ flags }) => flags.join() === 'automatic,faded')).toBe(true);
    expect(await inverted(frame, points)).toMatchObject({ status: 'no_peak', quality: 'good' });
  });

  it('takes the peak of a faded trace from its ground echoes, and only from them', async () => {
    const frame = filmFrame(6);
    const { points } = await expectRight(frame);
    expect([...new Set(points.map(({ mode }) => mode))]).toEqual(['X', 'O', 'GX', 'GO']);
    expect((await inverted(frame, points.filter(isTopside))).status).toBe('no_peak');
  });

  it('trusts the sharp leading edge of a spread band, with wider errors', async () => {
    const { points, inversion } = await expectRight(filmFrame(3));
    expect(points[0].flags).toContain('thick');
    expect(inversion.peak.hmF2SigmaKm).toBeGreaterThan(8);
  });

  it('doubts a spread band whose leading edge is ragged, and still gives that edge', async () => {
    const result = await scaled(harshFrame(24));
    expect(result).toMatchObject({ verdict: 'doubtful', guess: null });
    expect(codes(result)).toContain('spread_echoes');
    expect(result.points.length).toBeGreaterThan(20);
  });

  it('doubts a trace that ends under interference, and takes no peak from it', async () => {
    const frame = filmFrame(4);
    const result = await scaled(painted(frame, 0.9 * frame.truth.foF2Mhz, 9, 10));
    expect(codes(result)).toContain('cusp_unclear');
    const inversion = await inverted(frame, result.points);
    expect(inversion).toMatchObject({ status: 'no_peak', quality: 'doubtful' });
  });

  it('doubts a trace whose middle is hidden, and its points carry the doubt', async () => {
    const frame = filmFrame(4);
    const { foF2Mhz } = frame.truth;
    const gapped = await scaled(painted(frame, 0.25 * foF2Mhz, 0.7 * foF2Mhz));
    expect(codes(gapped)).toContain('trace_gap');
    expect(gapped.points.every(({ flags }) => flags.includes('trace_gap'))).toBe(true);
  });

  it('never takes a neighbour’s profile for evidence', async () => {
    const frame = filmFrame(4);
    const { guess } = await scaled(frame);
    // A wave of 3% must not be smoothed toward the neighbour.
    await expectRight(frame, { guess: { ...guess, foF2Mhz: 1.03 * guess.foF2Mhz } });
    expect(await scaled(painted(frame, 0, 25), { guess })).toMatchObject({ points: [] });
    const cut = await scaled(painted(frame, 0.85 * guess.foF2Mhz, 25), { guess });
    expect((await inverted(frame, cut.points)).status).toBe('no_peak');
    expect(cut.points.filter((p) => p.frequencyMhz > 0.86 * guess.foF2Mhz)).toEqual([]);
  });

  it('names an unusable calibration or place', async () => {
    const frame = harshFrame(1);
    const { frequency, depth } = frame.calibration;
    const away = frequency.map(({ px, value }) => ({ px: px + 9000, value }));
    const problem = async (other) => codes(await scaled(frame, other));
    expect(await problem({ calibration: { frequency, depth: [] } })).toEqual(['bad_calibration']);
    expect(await problem({ calibration: { frequency: away, depth } })).toEqual(['outside_image']);
    const place = { ...frame.place, latDeg: NaN };
    expect(await problem({ sounding: { place } })).toEqual(['bad_sounding']);
  });

  it.each([150, 230, 20_000])('calls nothing good under a wrong height of %i km', async (altKm) => {
    const frame = harshFrame(1);
    const { verdict } = await scaled(frame, { sounding: { place: { ...frame.place, altKm } } });
    expect(verdict).not.toBe('good');
  });
});
