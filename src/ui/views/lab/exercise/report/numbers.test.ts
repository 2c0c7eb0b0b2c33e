import { expect, test } from 'vitest';
import { compared } from './numbers';

test('a row’s error is the difference of the two numbers that it shows', () => {
  expect(compared(8.276, 8.284, 2)).toEqual(['8.28', '8.28', '0.00']);
  expect(compared(8.286, 8.284, 2)).toEqual(['8.29', '8.28', '+0.01']);
});
