import { describe, expect, it } from 'vitest';
import { invertSounding } from '../../inversion/inversion';
import { DEFAULT_SETTINGS } from '../../inversion/sounding';
import { clamp } from '../../numerics/basics';
import { harshFrame, type HarshFrame } from '../../../../test/simulated/harsh/frame';
import { piecewiseAxis } from '../axis';
import { scaleIonogram } from './scale';
import type { ScalingRequest } from './types';

const scaled = ({ image, calibration, place }: HarshFrame, other: Partial<ScalingRequest> = {}) =>
  scaleIonogram({ image, calibration, sounding: { place }, ...other });

const codes = ({ reasons }) => reasons.map(({ code }) => code);

async function expectRight(frame: HarshFrame, other: Partial<ScalingRequest> = {}) {
  const { verdict, reasons, points } = await scaled(frame, other);
  expect({ verdict, reasons }).toEqual({ verdict: 'good', reasons: [] });
  const { peak, density } = await invertSounding({ place: frame.place, points }, DEFAULT_SETTINGS);
  expect(Math.abs(peak.foF2Mhz / frame.truth.foF2Mhz - 1)).toBeLessThan(0.02);
  expect(Math.abs(peak.hmF2Km - frame.truth.hmF2Km)).toBeLessThan(20);
  expect(Math.abs(density.fnMhz / Math.sqrt(frame.profile.fn2(0)) - 1)).toBeLessThan(0.1);
  // A point on any other echo would lie hundreds of km from its own trace.
  const strays = points.filter(({ mode, frequencyMhz, depthKm }) => {
    const { depthKmAt } = frame.echoes.find(({ kind }) => kind === mode);
    const nearKm = [0.98, 1, 1.02].map((share) => depthKmAt(share * frequencyMhz));
    return depthKm < Math.min(...nearKm) - 40 || depthKm > Math.max(...nearKm) + 40;
  });
  expect(strays.filter(({ depthKm }) => depthKm > 0)).toEqual([]);
}

/** The frame with a band of frequencies painted over in the colour of its corner. */
function hidden(frame: HarshFrame, fromMhz: number, toMhz: number): HarshFrame {
  const { width, height } = frame.image;
  const data = frame.image.data.slice();
  const ends = [fromMhz, toMhz].map(piecewiseAxis(frame.calibration.frequency).pxAt);
  const [left, right] = ends.map((x) => Math.round(clamp(x, 0, width))).sort((a, b) => a - b);
  for (let y = 0; y < height; y++) data.fill(255, 4 * (y * width + left), 4 * (y * width + right));
  return { ...frame, image: { width, height, data } };
}

describe('automatic scaling of harsh simulated frames', { timeout: 30_000 }, () => {
  it.each([
    ['ground', 2],
    ['Z', 5],
    ['second hop', 0],
  ])('does not take a %s echo for the main trace', async (kind, seed) => {
    const frame = harshFrame(seed);
    expect(frame.echoes.map((echo) => echo.kind)).toContain(kind);
    await expectRight(frame);
  });

  it.each([
    ['darkOnBright', 8],
    ['brightOnDark', 12],
    ['viridis', 10],
    ['rainbow', 7],
  ])('reads a %s image', async (palette, seed) => {
    const frame = harshFrame(seed);
    expect(frame.palette).toBe(palette);
    await expectRight(frame);
  });

  it.each([
    ['the start of O could pass for X', 76],
    ['the spikes are missing and Z could pass for X', 95],
    ['a ledge looks like a cusp', 177],
    ['the cusps are a few lone dots', 193],
    ['a steep cusp could be called a ledge over an unseen peak', 138],
  ])('finds the profile where %s', (_, seed) => expectRight(harshFrame(seed)));

  it.each([19, 39, 59])(
    'finds no echo among the spikes and stripes of empty frame %i',
    async (seed) => {
      expect(await scaled(harshFrame(seed))).toMatchObject({ verdict: 'no_echo', points: [] });
    },
  );

  it.each([14, 24])('trusts the sharp leading edge of lightly spread frame %i', (seed) =>
    expectRight(harshFrame(seed)),
  );

  it.each([174, 244])(
    'doubts heavily spread frame %i, and still gives its leading edge',
    async (seed) => {
      const result = await scaled(harshFrame(seed));
      expect(result).toMatchObject({ verdict: 'doubtful', guess: null });
      expect(codes(result)).toContain('spread_echoes');
      expect(result.points.length).toBeGreaterThan(20);
    },
  );

  it('doubts light spread where the leading edge stops short of a steep cusp', async () => {
    const frame = harshFrame(24);
    const cut = await scaled(hidden(frame, 0.96 * frame.truth.foF2Mhz, 25));
    expect(codes(cut)).toContain('spread_echoes');
  });

  it('doubts a trace whose cusps or whose middle are hidden', async () => {
    const frame = harshFrame(8);
    const { foF2Mhz } = frame.truth;
    expect(codes(await scaled(hidden(frame, 0.85 * foF2Mhz, 25)))).toContain('no_cusp');
    const gapped = await scaled(hidden(frame, 0.25 * foF2Mhz, 0.7 * foF2Mhz));
    expect(codes(gapped)).toContain('trace_gap');
  });

  it('never takes a neighbour’s profile for evidence', async () => {
    const frame = harshFrame(8);
    const { guess } = await scaled(frame);
    // A wave of 3% must not be smoothed toward the neighbour.
    await expectRight(frame, { guess: { ...guess, foF2Mhz: 1.03 * guess.foF2Mhz } });
    expect(await scaled(hidden(frame, 0, 25), { guess })).toMatchObject({ points: [] });
    const cut = await scaled(hidden(frame, 0.85 * guess.foF2Mhz, 25), { guess });
    expect(cut.verdict).toBe('doubtful');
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
