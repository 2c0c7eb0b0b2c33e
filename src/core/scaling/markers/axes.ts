// From markers that are numbered to the rest of a frame: its area, its way up and its depths.
import type { Area, Span } from '../../raster/plane';
import type { AxisMarker } from '../axis';
import { sameTurn, type Turn } from '../orientation';
import type { Sounder } from '../sounders';
import { readDepths, type DepthReading } from './depth';
import type { Identified } from './identify';
import { lengthOf, longest } from './ink';
import type { CalibrationDoubt } from './messages';
import { firstReceived, receptionOf, upsideDown, type Reception } from './reception';
import { hullOf } from './scan';
import { uprightVotes, VOTES } from './upside';
import { viewOf, type View } from './view';

export interface Axes {
  view: View;
  area: Area;
  frequency: AxisMarker[];
  depth: AxisMarker[];
  doubts: CalibrationDoubt[];
}

export interface AxisClues {
  sounder: Sounder | null;
  /** How a neighbouring frame, or the roll, lies. */
  turn?: Turn;
  /** A neighbouring frame's depth markers. */
  depthsIn: (view: View) => AxisMarker[];
}

/** Another picture this wide, beside this frame's, is part of another frame and no margin. */
const OTHER_FRAME_SHARE = 0.2;

/** Swaps top and bottom of what is on screen. */
const flipped = ({ quarterTurns, mirrored }: Turn): Turn => ({
  quarterTurns: (quarterTurns + 2) % 4,
  mirrored: !mirrored,
});

function rowsOf(reception: Reception, otherwise: Span): Span {
  const [top, bottom] = [firstReceived(reception), firstReceived(upsideDown(reception))];
  if (top === null || bottom === null) return otherwise;
  return { start: top, end: reception.markers.length - bottom };
}

export function axesOf(identified: Identified, clues: AxisClues): Axes {
  const { scan, turn, markers } = identified;
  const pxs = markers.map(({ px }) => px);
  let view = viewOf(scan, turn);
  let reception = receptionOf(view, pxs, longest(view.rows));
  const isOwn = ({ start, end }: Span): boolean => end >= pxs[0] && start <= pxs[pxs.length - 1];
  const own = view.columns.filter(isOwn);
  const columns = hullOf(own.length > 0 ? own : view.columns);
  const areaNow = (): Area => ({ columns, rows: rowsOf(reception, longest(view.rows)) });

  const agrees = (way: Turn): number =>
    Number(clues.turn !== undefined && sameTurn(clues.turn, way));
  const votes =
    uprightVotes(view, areaNow(), pxs, reception, clues.sounder) +
    VOTES.neighbours * (agrees(turn) - agrees(flipped(turn)));
  if (votes < 0) [view, reception] = [viewOf(scan, flipped(turn)), upsideDown(reception)];

  const area = areaNow();
  const depth: DepthReading =
    Math.abs(votes) >= VOTES.needed
      ? readDepths(view.ladder, reception, area.rows.start, {
          sounder: clues.sounder,
          neighbour: clues.depthsIn(view),
        })
      : { markers: [], doubts: [{ code: 'upside_unclear' }] };
  const doubts = [...identified.doubts, ...depth.doubts];
  if (
    view.columns.some((run) => !isOwn(run) && lengthOf(run) > OTHER_FRAME_SHARE * lengthOf(columns))
  )
    doubts.push({ code: 'parts_of_two_frames' });
  return { view, area, frequency: markers, depth: depth.markers, doubts };
}
