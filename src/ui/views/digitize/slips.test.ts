import { describe, expect, it } from 'vitest';
import { SOUNDERS } from '../../../core/scaling/sounders';
import { oddGapMhz } from './slips';

const ISIS = SOUNDERS['isis-2'];
/** Model-labelled on a film frame, which is not the plot that the sounder's spacing comes from. */
const FILM_PX = [0, 25, 67, 107, 148, 189, 230, 271, 312, 369, 425, 482, 513, 544, 575, 607];
const inTurn = (places: number[]) => places.map((px, i) => ({ px, value: ISIS.markersMhz[i] }));

describe('the gaps between frequency markers', () => {
  it('pass when each marker has its value, even if some are left out', () => {
    expect(oddGapMhz(inTurn(FILM_PX), ISIS)).toBeNull();
    expect(oddGapMhz(inTurn(FILM_PX).toSpliced(4, 2), ISIS)).toBeNull();
  });

  it('show where a marker was skipped and the next took its value', () => {
    expect(oddGapMhz(inTurn(FILM_PX.toSpliced(4, 1)), ISIS)).toEqual([0.75, 1]);
  });

  it('are not judged for a sounder whose spacing is unknown', () => {
    expect(oddGapMhz(inTurn(FILM_PX.toSpliced(4, 1)), SOUNDERS['alouette-2'])).toBeNull();
  });
});
