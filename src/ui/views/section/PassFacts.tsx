import { useMemo } from 'react';
import { flagLabel, isDoubt } from '../../../core/inversion/flags';
import { fixed, km } from '../../../core/language/numbers';
import { plural, t } from '../../../core/language/translate';
import { describeSectionProblem, DIRECTION_NAMES } from '../../../core/section/messages';
import type { Section, SectionGap, TrackPoint } from '../../../core/section/types';
import { isSimulated } from '../../../project/document';
import { trackSheet } from '../../figures/track';
import { clockTime, dateTime } from '../../widgets/dates';
import { Note } from '../../widgets/Note';
import { PALETTES } from '../../widgets/plot/figure';
import { frameNamed, openFrame, useProject } from '../../state/project';
import { useTheme } from '../../state/theme';

const MAP_WIDTH_PX = 276;

function GroundTrack({ points, estimated }: { points: readonly TrackPoint[]; estimated: boolean }) {
  const palette = PALETTES[useTheme((state) => state.theme)];
  const simulated = useProject((state) => isSimulated(state.project));
  const { width, height, body } = useMemo(
    () => trackSheet(points, { simulated, estimated }, palette, MAP_WIDTH_PX),
    [points, simulated, estimated, palette],
  );
  return (
    <svg
      className="ground-track"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={t('Map of the ground track')}
      dangerouslySetInnerHTML={{ __html: body.markup }}
    />
  );
}

function placeText({ latDeg, lonDeg }: TrackPoint): string {
  const east = lonDeg > 180 ? lonDeg - 360 : lonDeg;
  const [lat, lon] = [fixed(Math.abs(latDeg), 1), fixed(Math.abs(east), 1)];
  return [
    latDeg < 0 ? t('{lat}° S', { lat }) : t('{lat}° N', { lat }),
    east < 0 ? t('{lon}° W', { lon }) : t('{lon}° E', { lon }),
  ].join(', ');
}

function Gap({ gap: { ids, missing } }: { gap: SectionGap }) {
  const first = frameNamed(ids.at(0));
  const timeMs = first?.attributes.timeMs ?? null;
  return (
    <li>
      {first && timeMs !== null && (
        <>
          <button className="link" onClick={() => openFrame(first.id)}>
            {clockTime(timeMs)}
          </button>
          {ids.length > 1 && ` ${t('and {count} more', { count: ids.length - 1 })}`}:{' '}
          {first.unusable === null ? t('no profile') : t(first.unusable)}
          {missing > 0 && '; '}
        </>
      )}
      {missing > 0 &&
        plural(missing, 'about {count} sounding missing', 'about {count} soundings missing')}
    </li>
  );
}

/** Each doubt, with how many soundings it falls on and the way to the first. */
function Doubts({ columns }: Pick<Section, 'columns'>) {
  const doubted = columns.filter(({ flags }) => flags.some(isDoubt));
  const codes = new Set(doubted.flatMap(({ flags }) => flags.filter(isDoubt)));
  if (doubted.length === 0) return null;
  return (
    <Note level="warning">
      {plural(doubted.length, '{count} sounding is doubtful:', '{count} soundings are doubtful:')}
      <ul className="gaps">
        {[...codes].map((code) => {
          const own = doubted.filter(({ flags }) => flags.includes(code));
          const first = frameNamed(own[0].id);
          return (
            <li key={code}>
              <button className="link" onClick={() => first && openFrame(first.id)}>
                {flagLabel(code)}
              </button>
              : {own.length}
            </li>
          );
        })}
      </ul>
    </Note>
  );
}

export function PassFacts({
  section: { track, columns, warnings, estimated },
  gaps,
}: {
  section: Section;
  gaps: SectionGap[];
}) {
  const [first, last] = [track.points[0], track.points[track.points.length - 1]];
  const course = [
    [t('Flight'), t(DIRECTION_NAMES[track.direction])],
    [t('Distance along the orbit'), km(track.distanceKm)],
  ];
  const places = [
    [t('Starts at'), placeText(first)],
    [t('Ends at'), placeText(last)],
  ];
  const facts = [
    ...(estimated ? [] : course),
    [t('Start, UT'), dateTime(first.timeMs)],
    [t('End, UT'), dateTime(last.timeMs)],
    ...(estimated ? [] : places),
    [
      t('Profiles with a peak'),
      t('{count} of {total}', {
        count: columns.filter((column) => column.status === 'ok').length,
        total: columns.length,
      }),
    ],
  ];
  return (
    <>
      <GroundTrack points={track.points} estimated={estimated} />
      <dl className="numbers">
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {warnings.map((warning, i) => (
        <Note key={i} level="warning">
          {describeSectionProblem(warning)}
        </Note>
      ))}
      <Doubts columns={columns} />
      {gaps.length > 0 && (
        <Note level="info">
          {plural(gaps.length, '{count} gap, left empty:', '{count} gaps, left empty:')}
          <ul className="gaps">
            {gaps.map((gap) => (
              <Gap key={gap.fromX} gap={gap} />
            ))}
          </ul>
        </Note>
      )}
    </>
  );
}
