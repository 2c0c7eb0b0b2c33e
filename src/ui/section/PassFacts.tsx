import { describeSectionProblem, DIRECTION_NAMES } from '../../core/section/messages';
import type { Section, SectionGap, TrackPoint } from '../../core/section/types';
import { clockTime, counted, dateTime, fixed } from '../shared/format';
import { Note } from '../shared/Note';
import { frameNamed, openFrame } from '../state/project';
import { GroundTrack } from './GroundTrack';

function placeText({ latDeg, lonDeg }: TrackPoint): string {
  const east = lonDeg > 180 ? lonDeg - 360 : lonDeg;
  return `${fixed(Math.abs(latDeg), 1)}° ${latDeg < 0 ? 'S' : 'N'}, ${fixed(Math.abs(east), 1)}° ${east < 0 ? 'W' : 'E'}`;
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
          {ids.length > 1 && ` and ${ids.length - 1} more`}: {first.unusable ?? 'no profile'}
          {missing > 0 && '; '}
        </>
      )}
      {missing > 0 && `about ${counted(missing, 'sounding')} missing`}
    </li>
  );
}

export function PassFacts({
  section: { track, columns, warnings },
  gaps,
}: {
  section: Section;
  gaps: SectionGap[];
}) {
  const [first, last] = [track.points[0], track.points[track.points.length - 1]];
  const facts = [
    ['Flight', DIRECTION_NAMES[track.direction]],
    ['Distance along the orbit', `${fixed(track.distanceKm, 0)} km`],
    ['Start, UT', dateTime(first.timeMs)],
    ['End, UT', dateTime(last.timeMs)],
    ['From', placeText(first)],
    ['To', placeText(last)],
    [
      'Profiles with a peak',
      `${columns.filter((column) => column.status === 'ok').length} of ${columns.length}`,
    ],
  ];
  return (
    <>
      <GroundTrack points={track.points} />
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
      {gaps.length > 0 && (
        <Note level="info">
          {counted(gaps.length, 'gap')}, left empty:
          <ul>
            {gaps.map((gap) => (
              <Gap key={gap.fromX} gap={gap} />
            ))}
          </ul>
        </Note>
      )}
    </>
  );
}
