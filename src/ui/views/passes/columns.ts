import { fixed } from '../../../core/language/numbers';
import { phrase, t } from '../../../core/language/translate';
import type { WaveQuantity } from '../../../core/waves/types';
import { probabilityText, type Verdict } from '../../../core/waves/verdict';
import { amplitudeText, trackLengthText } from '../../figures/waves/labels';
import { passTitle } from '../../state/passes';
import type { PassesViewState } from '../../state/passesView';
import type { PassRow } from '../../state/passRows';
import { dateTime, hoursText } from '../../widgets/dates';

const VERDICTS: Record<Verdict['code'], string> = {
  real: phrase('wave'),
  partly_real: phrase('wave, in part'),
  other_fit_real: phrase('another fit has a wave'),
  may_be_trend: phrase('may be trend'),
  structure: phrase('structure'),
  noise: phrase('noise'),
};

function verdictText({ wave, problem, significant }: PassRow): string {
  if (!wave) return problem ? t('no fit') : t('computing');
  const verdict = t(VERDICTS[wave.verdict.code]);
  return significant ? t('{verdict}, significant', { verdict }) : verdict;
}

function latitudesText({ outline, estimated }: PassRow): string {
  if (!outline) return '';
  const [from, to] = [outline.fromLatDeg, outline.toLatDeg].map((deg) => `${fixed(deg, 0)}°`);
  return estimated ? t('estimated') : `${from} → ${to}`;
}

interface TableColumn {
  head: string;
  isNumber?: true;
  text: (row: PassRow, quantity: WaveQuantity) => string;
  /** Rows with none come last, either way up. */
  order: (row: PassRow) => number | null | undefined;
}

export const COLUMNS: Record<string, TableColumn> = {
  pass: {
    head: phrase('Pass'),
    text: ({ pass }) => (pass.name ? `${pass.number} · ${pass.name}` : passTitle(pass)),
    order: ({ pass }) => pass.number,
  },
  start: {
    head: phrase('Start, UT'),
    text: ({ startMs }) => dateTime(Math.floor(startMs / 1000) * 1000).slice(0, -3),
    order: ({ startMs }) => startMs,
  },
  localTime: {
    head: phrase('Local time'),
    isNumber: true,
    text: ({ outline }) => (outline ? hoursText(outline.localTimeH) : ''),
    order: ({ outline }) => outline?.localTimeH,
  },
  latitudes: {
    head: phrase('Latitudes'),
    isNumber: true,
    text: latitudesText,
    order: ({ outline, estimated }) => (estimated ? null : outline?.middle.latDeg),
  },
  digitized: {
    head: phrase('Digitized'),
    isNumber: true,
    text: ({ digitized, usable }) => t('{count} of {total}', { count: digitized, total: usable }),
    order: ({ digitized, usable }) => (usable > 0 ? digitized / usable : null),
  },
  amplitude: {
    head: phrase('Amplitude'),
    isNumber: true,
    text: ({ wave }, quantity) =>
      wave
        ? amplitudeText(wave.harmonic.amplitude, quantity, wave.harmonic.margins?.amplitude)
        : '',
    order: ({ wave }) => wave?.harmonic.amplitude,
  },
  wavelength: {
    head: phrase('Wavelength'),
    isNumber: true,
    text: ({ wave }) => (wave ? trackLengthText(wave.harmonic) : ''),
    order: ({ wave }) => wave?.harmonic.wavelengthKm,
  },
  chance: {
    head: phrase('False alarm'),
    isNumber: true,
    text: ({ wave }) => (wave ? probabilityText(wave.verdict.probability) : ''),
    order: ({ wave }) => wave?.verdict.probability,
  },
  verdict: {
    head: phrase('Verdict'),
    text: verdictText,
    order: ({ wave, significant }) =>
      wave && (significant ? -1 : Object.keys(VERDICTS).indexOf(wave.verdict.code)),
  },
};

export function sorted(
  rows: readonly PassRow[],
  { column, descending }: PassesViewState['sort'],
): PassRow[] {
  const keyOf = (row: PassRow): number => {
    const order = COLUMNS[column].order(row) ?? null;
    return order === null ? Number.MAX_VALUE : descending ? -order : order;
  };
  return rows.toSorted((a, b) => keyOf(a) - keyOf(b));
}
