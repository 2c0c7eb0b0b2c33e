import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hasReferenceData, referencePath, referenceText } from '../../../../test/reference/data';
import {
  alouetteTopErrorsPx,
  isisFilmErrorsPx,
  referenceImage,
} from '../../../../test/reference/film';
import {
  axesAlone,
  plantedErrorPx,
  rollErrorPx,
  rollLabels,
} from '../../../../test/reference/rolls';
import { greyPatch } from '../../../../test/simulated/film';
import { readCdfIonogram } from '../../../formats/cdf/ionogram';
import { SOUNDERS } from '../sounders';
import { findCalibration } from './find';

describe.skipIf(!hasReferenceData)('markers of the reference images', { timeout: 60_000 }, () => {
  it('lie within 4 px of their labels in all eleven ISIS-2 film frames', () => {
    const errorsPx = isisFilmErrorsPx();
    expect(errorsPx).toHaveLength(11 * 16);
    expect(Math.max(...errorsPx)).toBeLessThan(4);
  });

  it('have their tops within 4 px on Alouette-1 film with a false line', () => {
    expect(Math.max(...alouetteTopErrorsPx())).toBeLessThan(4);
  });

  it.each([
    ['among heavy interference', '503/Image0228.jpg'],
    ['whose sweep runs off its end', '505/Image0333.jpg'],
  ])('lie within their labels’ 20 px on a full-size scan %s', (_, file) => {
    const { path, markers } = rollLabels().find((scan) => scan.path.endsWith(file))!;
    expect(rollErrorPx(path, markers)).toBeLessThan(20);
  });

  it('are not made up on a scan with no grid', () => {
    expect(axesAlone('real/alouette1-rolls/506/Image0002.jpg')).toEqual({
      frequency: [],
      depth: [],
    });
  });

  it('give the axes of planted film to 6 px under a spread echo', () => {
    expect(plantedErrorPx('p03')).toBeLessThan(6);
  });

  it('stand the right way up, with 14 range lines, in a figure with white margins', () => {
    const found = findCalibration(referenceImage('real/typical-frames/07.png'), null);
    expect(found.orientation).toMatchObject({ quarterTurns: 0, mirrored: false });
    expect(found.markers.depth.at(-1)?.value).toBe(1400);
  });

  it('are found on NASA’s colour plot, whose stripes do not pass for Alouette-1’s markers', () => {
    const image = referenceImage('real/isis2-digital/ionogram.png');
    const labels = JSON.parse(referenceText('real/isis2-digital/calibration.json')) as {
      frequency: { px: number; mhz: number }[];
    };
    const { frequency } = findCalibration(image, SOUNDERS['isis-2']).markers;
    expect(frequency.map(({ value }) => value)).toEqual(labels.frequency.map(({ mhz }) => mhz));
    frequency.forEach(({ at }, i) => {
      expect(Math.abs(at.x - labels.frequency[i].px)).toBeLessThan(1.5);
    });
    expect(findCalibration(image, SOUNDERS['alouette-1']).doubts).toMatchObject([
      { code: 'other_sounder', seen: 'ISIS-2' },
    ]);
  });

  it('calibrate the CDF that has no frequencies, as its twin’s frequencies say', () => {
    const [twin, bare] = ['48', '10'].map((second, i) => {
      const name = `i2_av_sim_197507615${37 + i}${second}_v01.cdf`;
      const read = readCdfIonogram(readFileSync(referencePath('cdf/simulated', name)), name);
      if (!read.ok) throw new Error(read.problem.code);
      return read.value.frame;
    });
    const { frequency } = findCalibration(greyPatch(bare.raster!), SOUNDERS['isis-2']).markers;
    expect(frequency).toHaveLength(17);
    // The bare file keeps the 149 lines before the sweep, each two pixels wide.
    for (const { px, value } of twin.calibration!.frequency.slice(0, -1))
      expect(frequency.find((marker) => marker.value === value)?.at.x).toBeCloseTo(px + 298, 0);
  });

  it('are not made up from the stripes of an ionogram that has none', () => {
    const image = referenceImage('simulated-pass/images/sim_19880531_170630.jpg');
    expect(findCalibration(image, null).markers.frequency).toEqual([]);
  });
});
