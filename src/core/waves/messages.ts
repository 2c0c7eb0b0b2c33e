import { describeWith, type Catalogue, type ProblemOf } from '../problem';
import { trackMessages } from '../section/messages';
import { HARMONICS, type WaveAbscissa } from './types';

interface Wavelength {
  wavelength: number;
  abscissa: WaveAbscissa;
}

const length = ({ wavelength, abscissa }: Wavelength): string =>
  abscissa === 'mlat' ? `${wavelength.toFixed(2)}°` : `${wavelength.toFixed(0)} km`;

export const harmonicCount = (count: number): string =>
  `${count} harmonic${count === 1 ? '' : 's'}`;

const waveMessages = {
  ...trackMessages,

  bad_harmonics: () =>
    `The number of harmonics must be a whole number from ${HARMONICS.least} to ${HARMONICS.most}.`,
  bad_height: ({ lowestKm }: { lowestKm: number }) =>
    `The height must be a number, ${lowestKm} km or more.`,
  bad_held_wavelength: () => 'A held wavelength must be a positive number.',
  bad_value: ({ id }: { id: string }) => `Sounding “${id}”: The value is not a number.`,
  bad_sigma: ({ id }: { id: string }) =>
    `Sounding “${id}”: The error of the value must be a number, 0 or more.`,
  too_few_points: (p: { count: number; needed: number; harmonics: number }) =>
    `Too few points: the series has ${p.count}, and a trend with ${harmonicCount(p.harmonics)} needs at least ${p.needed}.`,
  constant_series: () => 'The series is constant, so it has no wave to fit.',
  trend_explains_all: () =>
    'The trend explains the series exactly: what is left is constant, so it has no wave to fit.',
  no_span: () => 'Most of the soundings are at one place. Check their positions.',
  harmonics_crowded: () =>
    'The harmonics cannot be kept far enough apart to tell them from each other. Move or free a held wavelength, or ask for fewer harmonics.',
  no_measured_heights: () =>
    'No height is measured in enough of the soundings to fit a wave there.',
  no_iri_trend: () =>
    'There is no IRI for these soundings to take a trend from. Only the cubic can be used.',

  trend_could_explain: (p: Wavelength & { shareOfPass: number }) =>
    `The wavelength ${length(p)} is ${(100 * p.shareOfPass).toFixed(0)}% of the pass, so a bend in the trend could explain it. Compare the IRI and cubic trends.`,
  some_errors_missing: (p: { count: number; total: number }) =>
    `${p.count} of ${p.total} values state no error. They are weighted as if they had the median error of the rest.`,
  wavelength_at_edge: (p: Wavelength & { edge: 'shortest' | 'longest' }) =>
    p.edge === 'longest'
      ? `The wavelength ${length(p)} is the longest allowed, the span of the pass. It may be trend that is left over, not a wave.`
      : `The wavelength ${length(p)} is the shortest allowed, twice the typical step. It may be noise, or the alias of a shorter wave.`,
  held_outside_range: (p: Wavelength) =>
    `The held wavelength ${length(p)} is outside the allowed range, so the nearest allowed one is used.`,
  harmonics_unresolved: (p: Wavelength & { other: number }) =>
    `The wavelengths ${length(p)} and ${length({ ...p, wavelength: p.other })} differ by less than one cycle over the pass, so their amplitudes depend on each other. Try fewer harmonics.`,
  amplitudes_cancel: () =>
    'The amplitudes are larger than the data show, because the harmonics cancel at the soundings. Do not rely on them.',
  modelled_values: (p: { heightKm: number; count: number; total: number }) =>
    `${p.heightKm} km is below the peak in ${p.count} of ${p.total} soundings. Those values are modelled by IRI from foF2 and hmF2, not measured.`,
  distance_instead: ({ id }: { id: string }) =>
    `Geomagnetic latitude is not monotonic: the pass turns at “${id}”. The fit is against the distance along the track instead, and has no lengths in degrees.`,
  iri_steps: ({ share }: { share: number }) =>
    `IRI’s solar indices change at midnight UT, and put a step in the trend of ${(100 * share).toFixed(0)}% of the strongest amplitude. Compare with the cubic trend.`,
  near_turn: () =>
    'Geomagnetic latitude changes very unevenly along this pass, as near its turning point, so a wavelength in degrees has no one length in km. Use the distance along the track.',
} satisfies Catalogue;

export type WaveProblem = ProblemOf<typeof waveMessages>;

export const describeWaveProblem = (problem: WaveProblem): string =>
  describeWith(waveMessages, problem);
