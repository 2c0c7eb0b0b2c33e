import { describe, expect, test } from 'vitest';
import {
  attemptsAt,
  filmPoints,
  marked,
  truePoints,
  unsteadyHand,
} from '../../../../test/exercises';
import { goalsOf, isTooThinAtTop } from './goals';
import { GRADED_EXERCISES } from './graded';
import { crestErrorDeg } from './marking';
import { summariseMisses } from './misses';
import { truthOf } from './truth';

const { cleanTrace, threeTraces, clearWave } = GRADED_EXERCISES;
const missed = (marking) => goalsOf(marking).filter(({ met, total }) => met < total);
const markedFrame = async (exercise, click) =>
  (await marked(exercise, await attemptsAt(exercise, click))).frames[0];

describe('with the default methods and clicks that scatter by a pixel', () => {
  test.each(Object.entries(GRADED_EXERCISES))('%s is solved to every goal', async (_, exercise) => {
    const hand = unsteadyHand(1, 1, exercise.likeFilm ? filmPoints : truePoints);
    const marking = await marked(exercise, await attemptsAt(exercise, hand));
    expect(goalsOf(marking)).toHaveLength(exercise.pass ? 5 : 3);
    expect(missed(marking)).toEqual([]);
    if (!exercise.pass) return;
    const { truth, found, verdict } = marking.wave;
    const [{ amplitude, wavelength, crest }] = found.value.harmonics;
    expect(Math.abs(amplitude - truth.amplitudeMhz)).toBeLessThan(0.05);
    expect(Math.abs(wavelength / truth.wavelengthDeg - 1)).toBeLessThan(0.06);
    expect(Math.abs(crestErrorDeg(truth, crest))).toBeLessThan(0.4);
    expect(verdict.code).toBe('real');
  });

  test.each([
    { foF2Mhz: 4, hmF2Km: 420, scaleHeightKm: 80, altKm: 700, latDeg: 55 },
    { foF2Mhz: 11, hmF2Km: 240, scaleHeightKm: 80, altKm: 1100, latDeg: 8 },
    { foF2Mhz: 11, hmF2Km: 420, scaleHeightKm: 45, altKm: 700, latDeg: 55 },
  ])('a teacher’s extreme %o is solved too', async (settings) => {
    const exercise = { ...cleanTrace, ...settings };
    expect(truthOf(exercise).frames.some(isTooThinAtTop)).toBe(false);
    expect(missed(await marked(exercise, await attemptsAt(exercise, unsteadyHand(1, 1))))).toEqual(
      [],
    );
  });

  test('the thinnest plasma, of which the teacher is warned, still gives its peak', async () => {
    const exercise = {
      ...cleanTrace,
      foF2Mhz: 4,
      hmF2Km: 240,
      scaleHeightKm: 45,
      altKm: 1100,
      latDeg: -55,
    };
    expect(truthOf(exercise).frames.some(isTooThinAtTop)).toBe(true);
    const [foF2, hmF2] = goalsOf(
      await marked(exercise, await attemptsAt(exercise, unsteadyHand(1, 1))),
    );
    expect([foF2.met, hmF2.met]).toEqual([1, 1]);
  });
});

describe('the marking', () => {
  test('finds no fault in faultless points', async () => {
    const { points, profileRmsPercent } = await markedFrame(cleanTrace, truePoints);
    const { rmsPx, tooDeepKm, astray } = summariseMisses(points);
    expect(Math.max(rmsPx, Math.abs(tooDeepKm), astray)).toBeLessThan(1e-6);
    expect(profileRmsPercent).toBeLessThan(0.3);
  });

  test('measures points that are too deep', async () => {
    const { points, peak } = await markedFrame(cleanTrace, (frame) =>
      truePoints(frame).map((p) => ({ ...p, depthKm: p.depthKm && p.depthKm + 12 })),
    );
    expect(summariseMisses(points).tooDeepKm).toBeCloseTo(12, 6);
    expect(peak.hmF2Km).toBeLessThan(cleanTrace.hmF2Km - 5);
  });

  test('notices O taken for X, and gives no credit for its foF2', async () => {
    const attempts = await attemptsAt(threeTraces, (frame) => [
      ...truePoints(frame).slice(0, 6),
      ...truePoints(frame, 'O')
        .slice(-5)
        .map((p) => ({ ...p, mode: 'X' })),
    ]);
    const marking = await marked(threeTraces, attempts);
    expect(marking.frames[0].points.slice(-3).map((p) => p.liesOn)).toEqual(['O', 'O', 'O']);
    expect(missed(marking).map((goal) => goal.name)).toContain('foF2Mhz');
  });

  test('gives no credit for exact points that span little of the profile', async () => {
    const attempts = await attemptsAt(cleanTrace, (frame) => truePoints(frame).slice(0, 6));
    const marking = await marked(cleanTrace, attempts);
    const [{ profileRmsPercent, coveredShare }] = marking.frames;
    expect(profileRmsPercent).toBeLessThan(3);
    expect(coveredShare).toBeLessThan(0.6);
    expect(missed(marking).map((goal) => goal.name)).toContain('profilePercent');
  });

  test('marks the wave as the student set it up', async () => {
    const attempts = await attemptsAt(clearWave, truePoints);
    const held = await marked(clearWave, attempts, { heldWavelengths: [5] });
    expect(held.wave.found.value.harmonics[0].wavelength).toBeCloseTo(5, 9);
    expect(missed(held).map((goal) => goal.name)).toContain('wavelengthPercent');
    const two = await marked(clearWave, attempts, { harmonics: 2, trend: 'iri' });
    expect(two.wave.found.value.harmonics).toHaveLength(2);
    for (const other of [{ quantity: { kind: 'hmF2' } }, { abscissa: 'distance' }])
      expect(missed(await marked(clearWave, attempts, other))).toHaveLength(2);
  });

  test('meets no goal where nothing was done, and still gives the truth', async () => {
    const marking = await marked(clearWave, []);
    expect(goalsOf(marking).map((goal) => goal.met)).toEqual([0, 0, 0, 0, 0]);
    expect(marking.wave.found.problem.code).toBe('too_few_points');
    expect(marking.wave.faultless.value.harmonics[0].amplitude).toBeCloseTo(0.45, 1);
  });

  test('keeps each frame with its own truth when one is deleted or left out', async () => {
    const attempts = await attemptsAt(clearWave, truePoints);
    attempts[2] = null;
    attempts[5].leftOutOfWaves = true;
    const marking = await marked(clearWave, attempts);
    expect(goalsOf(marking)[0]).toEqual({ name: 'foF2Mhz', met: 10, total: 11 });
    const fitted = marking.wave.found.value.points.filter((point) => !point.leftOut);
    expect(fitted.map((point) => point.id).join()).toBe('1,2,4,5,7,8,9,10,11');
  });

  test('sets no goal for a wave that was not planted', async () => {
    const calm = { ...clearWave, pass: { ...clearWave.pass, amplitudeMhz: 0, scatterMhz: 0.1 } };
    expect(goalsOf(await marked(calm, []))).toHaveLength(3);
  });

  test('takes any crest for the true one', () => {
    const { wave } = truthOf(clearWave);
    expect(crestErrorDeg(wave, wave.crestDeg - 14.5)).toBeCloseTo(-0.5, 9);
  });
});
