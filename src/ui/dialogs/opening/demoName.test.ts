import { afterEach, expect, test } from 'vitest';
import { setLanguage } from '../../../core/language/translate';
import { shownName } from './demoName';

afterEach(() => setLanguage('en'));

test('a name that the app gave follows the language, and a user’s own does not', () => {
  setLanguage('ru', { 'A clean trace': 'Чистый след', Profile: 'Профиль' });
  expect(['A clean trace', 'A clean trace (2)', 'Profile'].map(shownName)).toEqual([
    'Чистый след',
    'Чистый след (2)',
    'Profile',
  ]);
});
