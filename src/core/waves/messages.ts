import { fixed, km, percent } from '../language/numbers';
import { plural, t } from '../language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../problem';
import { trackMessages } from '../section/messages';
import { HARMONICS, type WaveAbscissa } from './choices';

interface Wavelength {
  wavelength: number;
  abscissa: WaveAbscissa;
}

export const lengthOf = ({ wavelength, abscissa }: Wavelength): string =>
  abscissa === 'mlat' ? `${fixed(wavelength, 2)}°` : km(wavelength);

const waveMessages = {
  ...trackMessages,

  bad_harmonics: () =>
    t('The number of harmonics must be a whole number from {least} to {most}.', HARMONICS),
  bad_height: (p: { lowestKm: number }) =>
    t('The height must be a number, {lowestKm} km or more.', p),
  bad_held_wavelength: () => t('A held wavelength must be a positive number.'),
  bad_value: (p: { id: string }) => t('Sounding “{id}”: The value is not a number.', p),
  bad_sigma: (p: { id: string }) =>
    t('Sounding “{id}”: The error of the value must be a number, 0 or more.', p),
  too_few_points: (p: { count: number; needed: number; harmonics: number }) =>
    plural(
      p.harmonics,
      'Too few points: the series has {points}, and a trend with {count} harmonic needs at least {needed}.',
      'Too few points: the series has {points}, and a trend with {count} harmonics needs at least {needed}.',
      { points: p.count, needed: p.needed },
    ),
  constant_series: () => t('The series is constant, so it has no wave to fit.'),
  trend_explains_all: () =>
    t('The trend explains the series exactly: what is left is constant, so it has no wave to fit.'),
  no_span: () => t('Most of the soundings are at one place. Check their positions.'),
  harmonics_crowded: () =>
    t(
      'The harmonics cannot be kept far enough apart to tell them from each other. Move or free a held wavelength, or ask for fewer harmonics.',
    ),
  no_measured_heights: () =>
    t('No height is measured in enough of the soundings to fit a wave there.'),
  no_heights_without_places: () =>
    t('The wave cannot be followed in height where the places are only estimated.'),
  no_iri_trend: () =>
    t('There is no IRI for these soundings to take a trend from. Only the cubic can be used.'),

  trend_could_explain: (p: Wavelength & { shareOfPass: number }) =>
    t(
      'The wavelength {length} is {share} of the pass, so a bend in the trend could explain it. Compare the IRI and cubic trends.',
      { length: lengthOf(p), share: percent(p.shareOfPass) },
    ),
  some_errors_missing: (p: { count: number; total: number }) =>
    t(
      '{count} of {total} values state no error. They are weighted as if they had the median error of the rest.',
      p,
    ),
  wavelength_at_edge: (p: Wavelength & { edge: 'shortest' | 'longest' }) =>
    p.edge === 'longest'
      ? t(
          'The wavelength {length} is the longest allowed, the span of the pass. It may be trend that is left over, not a wave.',
          { length: lengthOf(p) },
        )
      : t(
          'The wavelength {length} is the shortest allowed, twice the typical step. It may be noise, or the alias of a shorter wave.',
          { length: lengthOf(p) },
        ),
  held_outside_range: (p: Wavelength) =>
    t(
      'The held wavelength {length} is outside the allowed range, so the nearest allowed one is used.',
      { length: lengthOf(p) },
    ),
  harmonics_unresolved: (p: Wavelength & { other: number }) =>
    t(
      'The wavelengths {length} and {other} differ by less than one cycle over the pass, so their amplitudes depend on each other. Try fewer harmonics.',
      { length: lengthOf(p), other: lengthOf({ ...p, wavelength: p.other }) },
    ),
  amplitudes_cancel: () =>
    t(
      'The amplitudes are larger than the data show, because the harmonics cancel at the soundings. Do not rely on them.',
    ),
  modelled_values: (p: { heightKm: number; count: number; total: number }) =>
    t(
      '{heightKm} km is below the peak in {count} of {total} soundings. Those values are modelled by IRI from foF2 and hmF2, not measured.',
      p,
    ),
  distance_instead: (p: { id: string }) =>
    t(
      'Geomagnetic latitude is not monotonic: the pass turns at “{id}”. The fit is against the distance along the track instead, and has no lengths in degrees.',
      p,
    ),
  cubic_instead: () => t('IRI has no such quantity, so the trend is the cubic.'),
  doubtful_soundings: (p: { count: number; total: number }) =>
    t('Doubtful soundings in the fit: {count} of {total}. Compare the fit without them.', p),
  positions_estimated: (p: { count: number; total: number }) =>
    t(
      'The places of {count} of {total} soundings are estimated, with no orbit, and hardly fix latitude. So the trend is the cubic, against the distance flown in the time between soundings.',
      p,
    ),
  iri_steps: ({ share }: { share: number }) =>
    t(
      'IRI’s solar indices change at midnight UT, and put a step in the trend of {share} of the strongest amplitude. Compare with the cubic trend.',
      { share: percent(share) },
    ),
  near_turn: () =>
    t(
      'Geomagnetic latitude changes very unevenly along this pass, as near its turning point, so a wavelength in degrees has no one length in km. Use the distance along the track.',
    ),
} satisfies Catalogue;

export type WaveProblem = ProblemOf<typeof waveMessages>;

export const describeWaveProblem = (problem: WaveProblem): string =>
  describeWith(waveMessages, problem);
