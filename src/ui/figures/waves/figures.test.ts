import { expect, it } from 'vitest';
import { PALETTES } from '../../widgets/plot/figure';
import { amplitudeFigure } from './againstHeight';
import { amplitudeText } from './labels';

it('keeps an amplitude that is far under its margin', () => {
  expect(amplitudeText(4e10, { kind: 'neSat' }, 8e12)).toBe('(4 ± 800)·10¹⁰ m⁻³');
  expect(amplitudeText(0.04, { kind: 'foF2' }, 3)).toBe('0.04 ± 3.00 MHz');
  expect(amplitudeText(12.34, { kind: 'column', name: 'tec' })).toBe('12.3');
});

it('breaks the line and its band at heights with no data', () => {
  const heights = [400, 410, 440].map((heightKm) => ({
    heightKm,
    amplitude: 0.05,
    amplitudeMargin: 0.01,
  }));
  const wave = { heightsKm: [400, 410, 420, 430, 440], harmonics: [{ wavelength: 10, heights }] };
  const [band, line] = amplitudeFigure(
    { wave, harmonic: 0, abscissa: 'mlat' },
    PALETTES.light,
  ).data;
  expect(line.x).toEqual([5, 5, null, null, 5]);
  expect(band.y.slice(0, 5)).toEqual([400, 410, 410, 400, null]);
});
