import { chain, inverse, transform, type Affine } from '../../raster/affine';
import type { AxisMarker } from '../axis';
import type { AxisName } from '../calibration';
import type { RgbaImage } from '../../raster/image';
import { AS_SCANNED, sameTurn, uprightMatrix, type Orientation, type Turn } from '../orientation';
import { SOUNDERS, type Sounder } from '../sounders';
import { readDepths } from './depth';
import { identifyByNeighbour, identifyByPreset, type Identified } from './identify';
import { levelsOf } from '../../raster/levels';
import type { CalibrationDoubt } from './messages';
import type { Span } from '../../raster/plane';
import type { FoundCalibration, Layout, RollClues } from './types';
import { zeroSide } from './upside';
import { scansOf, viewOf, type View } from './view';

/** A larger image is reduced by a whole factor to no more than this. */
const LONGEST_PX = 2600;
const SHORTEST_PX = 48;

const PRESETS: readonly Sounder[] = Object.values(SOUNDERS);

const sharingMarkers = ({ spacing }: Sounder): Sounder[] =>
  PRESETS.filter((preset) => preset.spacing === spacing);

/** Swaps top and bottom of what is on screen. */
const flipped = ({ quarterTurns, mirrored }: Turn): Turn => ({
  quarterTurns: (quarterTurns + 2) % 4,
  mirrored: !mirrored,
});

const middle = ({ start, end }: Span): number => (start + end) / 2;

/** The view with the depth zero at the top. Where the image does not show that, a neighbour may. */
function rightWayUp(
  { scan, turn, markers }: Identified,
  neighbour?: Turn,
): { view: View; isSure: boolean } {
  const view = viewOf(scan, turn);
  const side = zeroSide(
    view.ink,
    view.area,
    markers.map(({ px }) => px),
  );
  if (side) return { view: side === 'top' ? view : viewOf(scan, flipped(turn)), isSure: true };
  if (neighbour && sameTurn(neighbour, flipped(turn)))
    return { view: viewOf(scan, neighbour), isSure: true };
  return { view, isSure: neighbour !== undefined && sameTurn(neighbour, turn) };
}

/**
 * The orientation and markers of an image as stored. With no sounder, every preset is tried. `hints`
 * is an approved neighbouring frame, in pixels of the same size, whose markers are tried first.
 */
export function findCalibration(
  image: RgbaImage,
  sounder: Sounder | null,
  clues?: Layout | RollClues | null,
): FoundCalibration {
  const hints = clues && 'markers' in clues ? clues : undefined;
  const roll = clues && 'turn' in clues ? clues : undefined;
  const nothing = (doubt: CalibrationDoubt): FoundCalibration => ({
    orientation: hints?.orientation ?? AS_SCANNED,
    markers: { frequency: [], depth: [] },
    area: [],
    sounder,
    doubts: [doubt],
  });
  const factor = Math.max(1, Math.ceil(Math.max(image.width, image.height) / LONGEST_PX));
  if (Math.min(image.width, image.height) < SHORTEST_PX * factor)
    return nothing({ code: 'no_frequency_markers' });
  if (sounder && !sounder.spacing && !hints)
    return nothing({ code: 'no_marker_pattern', sounder: sounder.name });

  const levels = levelsOf(image, factor);
  const reduction: Affine<'image', 'image'> = [1 / factor, 0, 0, 1 / factor, 0, 0];
  const toUpright = (orientation: Orientation) =>
    chain(reduction, uprightMatrix(levels, orientation));
  const hinted = (axis: AxisName): AxisMarker[] =>
    hints?.markers[axis].map(({ at, value }) => {
      const { x, y } = transform(toUpright(hints.orientation), at);
      return { px: axis === 'frequency' ? x : y, value };
    }) ?? [];

  const scans = scansOf(levels);
  // Another sounder's markers are looked for too, as stripes among them can pass for this one's.
  const others = PRESETS.filter(
    (preset) => sharingMarkers(preset)[0] === preset && preset.spacing !== sounder?.spacing,
  );
  const tried = sounder ? [sounder, ...others] : others;
  const found =
    (hints && identifyByNeighbour(scans, hints.orientation, hinted('frequency'))) ??
    identifyByPreset(scans, tried);
  if (!found) return nothing({ code: 'no_frequency_markers' });

  if (sounder && found.sounder && found.sounder !== sounder)
    return nothing({ code: 'other_sounder', chosen: sounder.name, seen: found.sounder.name });

  const doubts = [...found.doubts];
  const alike = !sounder && found.sounder ? sharingMarkers(found.sounder) : [];
  if (alike.length > 1)
    doubts.push({ code: 'sounder_ambiguous', sounders: alike.map(({ name }) => name) });
  const known = sounder ?? found.sounder;
  const { view, isSure } = rightWayUp(found, hints?.orientation ?? roll?.turn);
  const depth = isSure
    ? readDepths(view.ink, view.area, {
        stepKm: known?.rangeStepKm ?? null,
        deepestKm: known?.deepestKm ?? Infinity,
        neighbour: hinted('depth'),
      })
    : { markers: [], doubts: [{ code: 'upside_unclear' } as const] };

  const toImage = inverse(toUpright(view.orientation));
  const at = (x: number, y: number) => transform(toImage, { x, y });
  const { rows, columns } = view.area;
  return {
    orientation: view.orientation,
    markers: {
      frequency: found.markers.map(({ px, value }) => ({ at: at(px, middle(rows)), value })),
      depth: depth.markers.map(({ px, value }) => ({ at: at(middle(columns), px), value })),
    },
    area: [
      at(columns.start, rows.start),
      at(columns.end, rows.start),
      at(columns.end, rows.end),
      at(columns.start, rows.end),
    ],
    sounder: known,
    doubts: [...doubts, ...depth.doubts],
  };
}
