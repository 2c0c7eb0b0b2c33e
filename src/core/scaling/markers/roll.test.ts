import { describe, expect, it } from 'vitest';
import { markerErrorsPx, simulatedFilm, type FilmOptions } from '../../../../test/simulated/film';
import { upright } from '../auto/unattended';
import { AS_SCANNED } from '../orientation';
import { SOUNDERS } from '../sounders';
import { findCalibration } from './find';
import { areAlike, isCalibrated, needsSecondLook, rollCluesOf } from './roll';

const ALOUETTE = SOUNDERS['alouette-1'];
const turn = { quarterTurns: 3, mirrored: true };

function scanOf(options: FilmOptions) {
  const film = simulatedFilm(ALOUETTE, { orientation: { ...AS_SCANNED, ...turn }, ...options });
  // As from a worker.
  return { ...film, alone: structuredClone(findCalibration(film.image, null)) };
}

describe('a roll', { timeout: 30_000 }, () => {
  const good = [1, 2].map((seed) => scanOf({ seed }));
  const firstLooks = good.map(({ alone }) => alone);
  const roll = rollCluesOf(firstLooks)!;

  it('shows its turn, its sounder and its markers, and leaves good scans alone', () => {
    expect(roll).toMatchObject({ turn, sounder: 'alouette-1' });
    expect(roll.frequency.map(({ value }) => value)).toEqual(ALOUETTE.markersMhz);
    expect(roll.frequency.at(-1)?.px).toBeCloseTo(720, -1.5);
    expect(firstLooks.map((look) => needsSecondLook(look, roll))).toEqual([false, false]);
  });

  it.each([
    ['does not show which way is up', { seed: 3, spikes: 0, pulse: false }],
    ['has few clear markers', { seed: 4, missingMhz: [1.5, 4.5, 8.5], extraLines: 14 }],
  ])('calibrates a scan that %s', (_, options) => {
    const { image, truth, alone } = scanOf(options);
    expect([isCalibrated(alone), needsSecondLook(alone, roll)]).toEqual([false, true]);
    const found = findCalibration(image, null, roll);
    expect(isCalibrated(found)).toBe(true);
    expect(Math.max(...markerErrorsPx(found, truth, 'frequency'))).toBeLessThan(4);
    expect(Math.max(...markerErrorsPx(found, truth, 'depth'))).toBeLessThan(1);
  });

  it('hands back a scan with no grid, turned as the others', () => {
    const missingMhz = [...ALOUETTE.markersMhz];
    const { image, alone } = scanOf({ seed: 5, missingMhz, rangeLines: false, extraLines: 25 });
    expect(rollCluesOf([alone])).toBeNull();
    const found = findCalibration(image, null, roll);
    expect(found).toMatchObject({ orientation: turn, doubts: [{ code: 'no_frequency_markers' }] });
    expect(upright(image, found)).toMatchObject({ image: { width: 900 }, area: null });
  });

  it('is none if its scans lie different ways, and does not force a stray one', () => {
    const stray = scanOf({ seed: 6, orientation: AS_SCANNED });
    expect(rollCluesOf([...firstLooks, stray.alone])).toBeNull();
    expect(findCalibration(stray.image, null, roll).markers).toEqual(stray.alone.markers);
  });

  it('gives each scan upright and whole, with the ionogram’s place on it', () => {
    const { image, area } = upright(good[0].image, good[0].alone);
    expect([image.width, image.height]).toEqual([900, 420]);
    const offPx = [area!.left - 50, area!.top - 37, area!.right - 870, area!.bottom - 380];
    expect(Math.max(...offPx.map(Math.abs))).toBeLessThan(2);
  });
});

it('takes scans of one roll for alike, but not one that is turned or of another size', () => {
  const scan = { width: 4136, height: 9176 };
  expect(areAlike(scan, { width: 4128, height: 9152 })).toBe(true);
  expect(areAlike(scan, { width: 9176, height: 4136 })).toBe(false);
  expect(areAlike(scan, { width: 4136, height: 7000 })).toBe(false);
});
