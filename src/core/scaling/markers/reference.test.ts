import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hasReferenceData, referencePath, referenceText } from '../../../../test/reference/data';
import {
  alouetteTopErrorsPx,
  isisFilmErrorsPx,
  referenceImage,
} from '../../../../test/reference/film';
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
