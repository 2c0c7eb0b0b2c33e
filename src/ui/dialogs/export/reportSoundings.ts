import { describeFlag, flagLabel, isDoubt } from '../../../core/inversion/flags';
import { describeInversionProblem } from '../../../core/inversion/messages';
import { fixed, withError } from '../../../core/language/numbers';
import { phrase, t } from '../../../core/language/translate';
import type { ReportTable } from '../../../formats/report/page';
import type { Value } from '../../../formats/table/tabulated';
import { tabulatedOf, type InvertedEntry } from '../../../project/derived/series';
import { countAutomatic } from '../../../project/export/provenance';
import { resultOf } from '../../../project/export/snapshot';
import { clockTime } from '../../widgets/dates';
import { STATUS_LABELS, statusOf } from '../../state/frameStatus';

const UNKNOWN = '–';

const QUALITIES = { good: phrase('good'), doubtful: phrase('doubtful') };

const cell = (value: number | null | undefined, decimals: number): string =>
  typeof value === 'number' ? fixed(value, decimals) : UNKNOWN;

const valueCell = (found: Value | null | undefined, decimals: number): string =>
  found?.sigma ? withError(found.value, found.sigma) : cell(found?.value, decimals);

function remarksOf(inverted: InvertedEntry): string[] {
  const { frame } = inverted.entry;
  const {
    problem,
    warnings = [],
    flags = [],
  } = (tabulatedOf(frame) ? null : resultOf(inverted)) ?? {};
  const notes = flags.filter((code) => !isDoubt(code)).map(flagLabel);
  const automatic = countAutomatic([frame]);
  return [
    frame.unusable === null ? '' : t('Unusable: {reason}', { reason: frame.unusable }),
    ...flags.filter(isDoubt).map(describeFlag),
    ...[...(problem ? [problem] : []), ...warnings].map(describeInversionProblem),
    notes.length > 0 ? t('Also noted: {flags}.', { flags: notes.join(', ') }) : '',
    automatic > 0
      ? t('Points found automatically: {count} of {total}.', {
          count: automatic,
          total: frame.points.length,
        })
      : '',
    frame.leftOutOfWaves ? t('Left out of the wave fits.') : '',
    frame.notes.trim() === '' ? '' : t('Notes: {notes}', { notes: frame.notes }),
  ].filter((remark) => remark !== '');
}

export const soundingsTable = (pass: readonly InvertedEntry[]): ReportTable => ({
  header: [
    t('Sounding'),
    'UT',
    t('Lat., °'),
    t('Lon., °'),
    t('Height, km'),
    'Φ, °',
    t('foF2, MHz'),
    t('hmF2, km'),
    t('Status'),
    t('Quality'),
  ],
  rows: pass.map((inverted) => {
    const { entry, inversion } = inverted;
    const { name, attributes } = entry.frame;
    const { peak, quality } = resultOf(inverted) ?? {};
    const { foF2Mhz, hmF2Km } = tabulatedOf(entry.frame) ?? {
      foF2Mhz: peak && { value: peak.foF2Mhz, sigma: peak.foF2SigmaMhz },
      hmF2Km: peak && { value: peak.hmF2Km, sigma: peak.hmF2SigmaKm },
    };
    const status = statusOf(entry, inversion);
    const cells = [
      name,
      attributes.timeMs === null ? UNKNOWN : clockTime(attributes.timeMs),
      cell(entry.place?.latDeg, 2),
      cell(entry.place?.lonDeg, 2),
      cell(entry.place?.altKm, 0),
      cell(inversion?.satellite?.mlatDeg, 1),
      valueCell(foF2Mhz, 2),
      valueCell(hmF2Km, 0),
      // The quality has a column of its own.
      t(STATUS_LABELS[status === 'doubted' ? 'warned' : status]),
      quality ? t(QUALITIES[quality]) : UNKNOWN,
    ];
    return { cells, remarks: remarksOf(inverted) };
  }),
});
