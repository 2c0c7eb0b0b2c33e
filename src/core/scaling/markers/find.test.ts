import { describe, expect, it } from 'vitest';
import {
  damagedFilm,
  markerErrorsPx,
  markerlessFilm,
  paintedPatch,
  simulatedFilm,
  splicedFilm,
} from '../../../../test/simulated/film';
import { AS_SCANNED } from '../orientation';
import { SOUNDERS } from '../sounders';
import { findCalibration } from './find';
import { describeCalibrationDoubt } from './messages';
import type { FoundCalibration, Layout } from './types';

const [ISIS, ALOUETTE] = [SOUNDERS['isis-2'], SOUNDERS['alouette-1']];
const NO_MARKERS = { frequency: [], depth: [] };

const codes = ({ doubts }: FoundCalibration) => doubts.map(({ code }) => code);

function expectWhole(found: FoundCalibration, truth: Layout): void {
  for (const axis of ['frequency', 'depth'] as const) {
    expect(found.markers[axis]).toHaveLength(truth.markers[axis].length);
    expect(Math.max(...markerErrorsPx(found, truth, axis)), axis).toBeLessThan(1);
  }
}

describe('findCalibration', { timeout: 30_000 }, () => {
  it.each([0, 1, 2, 3].flatMap((turns) => [[turns, false] as const, [turns, true] as const]))(
    'stands up leaning film that is turned %i times, mirrored: %s',
    (quarterTurns, mirrored) => {
      const orientation = { quarterTurns, mirrored, tiltDeg: 0.6, leanDeg: -1.5 };
      const sounder = mirrored ? ISIS : ALOUETTE;
      const negative = quarterTurns > 1;
      const film = simulatedFilm(sounder, { seed: quarterTurns + 1, orientation, negative });
      const found = findCalibration(film.image, sounder);
      expect(found.orientation).toMatchObject({ quarterTurns, mirrored });
      expect(Math.abs(found.orientation.tiltDeg - 0.6)).toBeLessThan(0.15);
      expect(Math.abs(found.orientation.leanDeg + 1.5)).toBeLessThan(0.25);
      expect(found.doubts).toEqual([]);
      expectWhole(found, film.truth);
    },
  );

  it('passes over false lines, and tells the sounder by its markers', () => {
    const { image, truth } = simulatedFilm(ALOUETTE, { seed: 5, extraLines: 5 });
    const found = findCalibration(image, null);
    expect(found.sounder).toBe(ALOUETTE);
    expectWhole(found, truth);
  });

  it('estimates a lost inner marker, leaves out a lost first one, and names both', () => {
    const { image, truth } = simulatedFilm(ISIS, { seed: 6, missingMhz: [0.1, 1.25, 5] });
    const found = findCalibration(image, ISIS);
    expect(found.markers.frequency.map(({ value }) => value)).toEqual(ISIS.markersMhz.slice(1));
    expect(Math.max(...markerErrorsPx(found, truth, 'frequency'))).toBeLessThan(2);
    expect(found.doubts.map(describeCalibrationDoubt)).toEqual([
      expect.stringContaining('at 1.25, 5 MHz. Check'),
      expect.stringContaining('at 0.1 MHz, so'),
    ]);
  });

  it('estimates Alouette-1’s first marker, which is often left off, given a copy of the preset', () => {
    const { image, truth } = simulatedFilm(ALOUETTE, { seed: 6, missingMhz: [0.5] });
    const found = findCalibration(image, structuredClone(ALOUETTE));
    expect(found.doubts).toEqual([{ code: 'markers_estimated', valuesMhz: [0.5] }]);
    expect(markerErrorsPx(found, truth, 'frequency')[0]).toBeLessThan(2);
  });

  it.each([1, 3, 4, 8, 12])('numbers the markers of damaged film %i right', (seed) => {
    const { image, truth, sounder } = damagedFilm(seed);
    const errorsPx = markerErrorsPx(findCalibration(image, sounder), truth, 'frequency');
    expect(errorsPx.length).toBeGreaterThanOrEqual(sounder.markersMhz.length - 3);
    // An estimated marker is as far off as the sweep is uneven; the next marker is 22 px away or more.
    expect(Math.max(...errorsPx)).toBeLessThan(5);
  });

  it('doubts markers that stand among many lines as strong', () => {
    const { image } = simulatedFilm(ISIS, { seed: 3, extraLines: 50 });
    expect(codes(findCalibration(image, ISIS))).toContain('stripes_like_markers');
  });

  it('does not number evenly spaced markers when the others are lost', () => {
    const missingMhz = ISIS.markersMhz.filter((mhz) => mhz < 0.5 || mhz > 1.75);
    const found = findCalibration(simulatedFilm(ISIS, { seed: 7, missingMhz }).image, ISIS);
    expect(found.markers).toEqual(NO_MARKERS);
    expect(codes(found)).toEqual(['no_frequency_markers']);
  });

  it.each([2, 15, 30])('does not number the random lines of film %i', (seed) => {
    expect(findCalibration(markerlessFilm(seed), null).markers).toEqual(NO_MARKERS);
  });

  it('names the right sounder when the wrong one is chosen', () => {
    const found = findCalibration(simulatedFilm(ISIS, { seed: 8 }).image, ALOUETTE);
    expect(found.markers).toEqual(NO_MARKERS);
    expect(found.doubts).toEqual([{ code: 'other_sounder', chosen: 'Alouette-1', seen: 'ISIS-2' }]);
  });

  it.each([
    ['upside_unclear', { spikes: 0, pulse: false }],
    ['no_range_lines', { rangeLines: false }],
    ['no_depth_zero', { cropPx: 50 }],
  ])('gives frequencies but no depths on %s', (code, damage) => {
    const found = findCalibration(simulatedFilm(ISIS, { seed: 9, ...damage }).image, ISIS);
    expect(found.markers.frequency).toHaveLength(22);
    expect(found.markers.depth).toEqual([]);
    expect(codes(found)).toEqual([code]);
  });

  it.each([
    ['only the pulse to show which way is up', { spikes: 0, closing: 0 }],
    ['only spikes to show which way is up', { pulse: false, closing: 0 }],
    ['range lines that close up by a seventh', { closing: 0.14 }],
    ['markers that step sideways', { stepPx: 1.5 }],
    ['speckled interference', { stripes: 40 }],
    ['markers half hidden by a spread echo', { spread: true }],
    ['its top cropped down to the pulse', { cropPx: 38 }],
  ])('calibrates film with %s', (_, damage) => {
    const orientation = { ...AS_SCANNED, quarterTurns: 3, mirrored: true };
    const { image, truth } = simulatedFilm(ALOUETTE, { seed: 12, orientation, ...damage });
    const found = findCalibration(image, null);
    expect(found.doubts).toEqual([]);
    expectWhole(found, truth);
  });

  it('counts back from the last range line only if all that the film has are in view', () => {
    const sounder = { ...ALOUETTE, filmRangeLines: 14 };
    const [whole, short] = [50, 70].map((cropPx) => simulatedFilm(sounder, { seed: 13, cropPx }));
    const found = findCalibration(whole.image, sounder);
    expect(codes(found)).toEqual(['depth_zero_counted']);
    expectWhole(found, whole.truth);
    expect(codes(findCalibration(short.image, sounder))).toEqual(['no_depth_zero']);
  });

  it.each([
    [0.7, 1.85, 1],
    [0, 1.4, 0],
  ])('takes the fuller frame of film from %d to %d frames along, and says so', (from, to, i) => {
    const frames = [14, 15].map((seed) => simulatedFilm(ALOUETTE, { seed }));
    const images = frames.map(({ image }) => image);
    const found = findCalibration(splicedFilm(images, from, to), null);
    const shiftPx = (i - from) * images[0].width;
    expect(codes(found)).toEqual(['parts_of_two_frames']);
    expect(found.markers.frequency.length).toBeGreaterThanOrEqual(13);
    found.markers.frequency.forEach(({ at, value }, k) => {
      const marker = frames[i].truth.markers.frequency[k];
      expect(value).toBe(marker.value);
      expect(Math.abs(at.x - shiftPx - marker.at.x)).toBeLessThan(1);
    });
    expect(Math.abs(found.area[0].x - shiftPx - 50)).toBeLessThan(2);
  });

  it('follows an approved neighbour where the sounder’s spacing is not known', () => {
    const unknown = SOUNDERS['alouette-2'];
    const spacing = { gaps: [30, 70, 45, 90, 50, 110, 65], scatter: 0.01 };
    const actual = { ...unknown, markersMhz: [0.2, 0.5, 1, 2, 4, 6, 9, 13], spacing };
    const [neighbour, frame] = [10, 11].map((seed) => simulatedFilm(actual, { seed }));
    expect(codes(findCalibration(frame.image, unknown))).toEqual(['no_marker_pattern']);
    expectWhole(findCalibration(frame.image, unknown, neighbour.truth), frame.truth);
  });

  it.each([
    [400, 300, 255],
    [400, 300, 0],
    [1, 1, 128],
    [3000, 20, 128],
  ])('finds nothing in a blank image of %i × %i at level %i', (width, height, level) => {
    const image = paintedPatch(width, height, () => [level, level, level]);
    expect(findCalibration(image, null)).toMatchObject({
      orientation: AS_SCANNED,
      markers: NO_MARKERS,
      doubts: [{ code: 'no_frequency_markers' }],
    });
  });
});
