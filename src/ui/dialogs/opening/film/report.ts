import { placeFlags } from '../../../../core/film/flags';
import { describeFilmRemark } from '../../../../core/film/messages';
import { plural, t } from '../../../../core/language/translate';
import { geometryOf, isCalibrated } from '../../../../project/derived/geometry';
import type { PassEntry } from '../../../../project/derived/pass';
import { entriesOf } from '../../../../project/derived/passes';
import { ofKind, type Opened } from '../../../../project/opening/opened';
import { isLongEphemeris } from '../../../../project/opening/orbits';
import { notifyOf } from '../../../state/finished';
import { heldProject } from '../../../state/held';

const NAMES_SHOWN = 4;

interface Outcome {
  filmIds: readonly string[];
  files: readonly Opened[];
  problems: string[];
  isStopped: boolean;
}

function named(entries: readonly PassEntry[]): string {
  const names = entries.slice(0, NAMES_SHOWN).map(({ frame }) => frame.name);
  return names.join(', ') + (entries.length > names.length ? ', …' : '');
}

function missingFrom(entries: readonly PassEntry[]): string[] {
  const lacking = (holds: (entry: PassEntry) => boolean, words: (names: string) => string) => {
    const found = entries.filter(holds);
    return found.length > 0 ? [words(named(found))] : [];
  };
  const isTimed = ({ frame }: PassEntry): boolean => frame.attributes.timeMs !== null;
  const doubted = entries.flatMap((entry) => {
    const remark = entry.placeRemarks.find((each) => placeFlags([each]).length > 0);
    return remark ? `${entry.frame.name}: ${describeFilmRemark(remark)}` : [];
  });
  const lacksOrbit = entries.some(
    (entry) => isTimed(entry) && (entry.positionSource ?? 'station') === 'station',
  );
  return [
    ...lacking(
      ({ frame }) => frame.film !== undefined && !isCalibrated(geometryOf(frame)),
      (names) =>
        t('No grid was found on {names}. Place the markers by hand, or mark the frame unusable.', {
          names,
        }),
    ),
    ...lacking(
      (entry) => entry.frame.film !== undefined && !isTimed(entry),
      (names) =>
        t('No time was read on {names}. Type the code from its cut-out, under Time and place.', {
          names,
        }),
    ),
    ...(lacksOrbit
      ? [
          t(
            'For true positions, drop the Canadian Space Agency’s orbit_check table, element sets from Space-Track, or an ephemeris.',
          ),
        ]
      : []),
    ...doubted.slice(0, 1),
  ];
}

/** Says what the film and the files of positions gave, what is still missing, and where to get it. */
export function reportFilm(owner: string, { filmIds, files, problems, isStopped }: Outcome): void {
  const held = heldProject(owner);
  if (!held) return;
  if (problems.length > 0) notifyOf(owner, 'error', t('Some of it could not be read.'), problems);
  const pass = entriesOf(held.project);
  if (isStopped) {
    if (pass.some(({ frame }) => frame.film && !frame.film.check))
      notifyOf(
        owner,
        'warning',
        t(
          'Reading the film was stopped. What was read is kept, and Read the film goes on from there.',
        ),
      );
    return;
  }
  if (pass.length === 0) {
    if (
      ofKind(files, 'orbitCheck').length > 0 ||
      ofKind(files, 'ephemeris').some(({ places }) => isLongEphemeris(places))
    )
      notifyOf(
        owner,
        'warning',
        t(
          'Only the rows that the frames need are kept of a long table. Open the scans first, or with it.',
        ),
      );
    return;
  }
  const ids = new Set(filmIds);
  const hasTable = files.some(({ kind }) => kind !== 'tle');
  const entries =
    ids.size > 0 ? pass.filter(({ frame }) => ids.has(frame.id)) : hasTable ? pass : [];
  if (entries.length === 0) return;
  const count = (holds: (entry: PassEntry) => boolean): number => entries.filter(holds).length;
  const estimated = count(({ positionSource }) => positionSource === 'station');
  const counts = {
    calibrated: count(({ frame }) => isCalibrated(geometryOf(frame))),
    dated: count(({ frame }) => frame.attributes.timeMs !== null),
    placed: count(({ place }) => place !== null) - estimated,
    estimated,
  };
  const text = plural(
    entries.length,
    '{count} scan: {calibrated} calibrated, {dated} dated, {placed} placed, {estimated} with an estimated place.',
    '{count} scans: {calibrated} calibrated, {dated} dated, {placed} placed, {estimated} with an estimated place.',
    counts,
  );
  const missing = missingFrom(entries);
  notifyOf(owner, missing.length > 0 ? 'warning' : 'info', text, missing);
}
