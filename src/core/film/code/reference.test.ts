import { describe, expect, it } from 'vitest';
import {
  alouetteRolls,
  isisPass,
  readScans,
  SINGLE_FRAMES,
} from '../../../../test/reference/codes';
import { hasReferenceData } from '../../../../test/reference/data';
import { formatScanCode } from './line';

describe.skipIf(!hasReferenceData)('the code of real film', { timeout: 60_000 }, () => {
  it.each([
    ['in type', () => SINGLE_FRAMES[0]],
    ['in numerals over the picture', () => SINGLE_FRAMES[1]],
    ['in numerals after a sideways picture', () => SINGLE_FRAMES[2]],
    ['in seven-segment digits', () => isisPass()[1]],
    ['in smeared dots that touch', () => alouetteRolls()[1][3]],
  ])('is read %s', (_, scan) => {
    const { path, text } = scan();
    expect(formatScanCode(readScans([path])[0].code)).toBe(text);
  });
});
