import { chain, inverse, transform, type Affine } from '../../raster/affine';
import type { RgbaImage } from '../../raster/image';
import { levelsOf } from '../../raster/levels';
import type { Span } from '../../raster/plane';
import type { AxisMarker } from '../axis';
import type { AxisName } from '../calibration';
import { AS_SCANNED } from '../orientation';
import { SOUNDERS, type Sounder } from '../sounders';
import { axesOf } from './axes';
import { neighbourTemplate, presetTemplate } from './frequency';
import { EVERY_TURN, identify, type Sought } from './identify';
import type { CalibrationDoubt } from './messages';
import { hullOf, scansOf } from './scan';
import type { FoundCalibration, Layout, RollClues } from './types';
import type { View } from './view';

/** A larger image is reduced by a whole factor to no more than this. */
const LONGEST_PX = 2600;
const SHORTEST_PX = 48;

const PRESETS: readonly Sounder[] = Object.values(SOUNDERS);

/** By value, as a sounder that has come from a worker is a copy. */
const sharingMarkers = ({ spacing }: Sounder): Sounder[] =>
  PRESETS.filter((preset) => preset.spacing?.gaps.join() === spacing?.gaps.join());

const middle = ({ start, end }: Span): number => (start + end) / 2;

/** Other sounders' markers are looked for too, as stripes among them can pass for this one's.
 * Those with fewer markers are the quicker to try. */
function presetsToSeek(chosen: Sounder | null): Sought[] {
  const others = PRESETS.filter(
    (preset) =>
      sharingMarkers(preset)[0] === preset && !(chosen && sharingMarkers(chosen).includes(preset)),
  ).sort((a, b) => a.markersMhz.length - b.markersMhz.length);
  return (chosen ? [chosen, ...others] : others).map((sounder) => ({
    sounder,
    templateFor: ({ columns }) => presetTemplate(sounder, hullOf(columns)),
  }));
}

/**
 * The orientation and markers of an image as stored. With no sounder, every preset is tried. `clues`
 * come from the image's roll or from an approved neighbouring frame, in pixels of the same size, and
 * their markers are tried first.
 */
export function findCalibration(
  image: RgbaImage,
  sounder: Sounder | null,
  clues?: Layout | RollClues | null,
): FoundCalibration {
  const neighbour = clues && 'markers' in clues ? clues : undefined;
  const roll = clues && 'turn' in clues ? clues : undefined;
  const turn = neighbour?.orientation ?? roll?.turn;
  const expected = sounder ?? (roll?.sounder ? SOUNDERS[roll.sounder] : null);
  const nothing = (doubt: CalibrationDoubt): FoundCalibration => ({
    orientation: { ...AS_SCANNED, ...turn },
    markers: { frequency: [], depth: [] },
    area: [],
    sounder: expected,
    doubts: [doubt],
  });
  const factor = Math.max(1, Math.ceil(Math.max(image.width, image.height) / LONGEST_PX));
  if (Math.min(image.width, image.height) < SHORTEST_PX * factor)
    return nothing({ code: 'no_frequency_markers' });
  if (sounder && !sounder.spacing && !clues)
    return nothing({ code: 'no_marker_pattern', sounder: sounder.name });

  const enlargement: Affine<'image', 'image'> = [factor, 0, 0, factor, 0, 0];
  const toImage = (view: View) => chain(view.toImage, enlargement);
  const cluesIn = (view: View, axis: AxisName): AxisMarker[] => {
    if (roll && axis === 'frequency')
      return roll.frequency.map(({ px, value }) => ({ px: px / factor, value }));
    return (neighbour?.markers[axis] ?? []).map(({ at, value }) => {
      const { x, y } = transform(inverse(toImage(view)), at);
      return { px: axis === 'frequency' ? x : y, value };
    });
  };

  const scans = scansOf(levelsOf(image, factor));
  const likeClues: Sought = {
    sounder: null,
    templateFor: (view) => neighbourTemplate(cluesIn(view, 'frequency'), expected),
  };
  const found =
    (turn && identify(scans, [turn], [likeClues])) ??
    identify(scans, EVERY_TURN, presetsToSeek(sounder));
  if (!found) return nothing({ code: 'no_frequency_markers' });
  if (sounder && found.sounder && found.sounder !== sounder)
    return nothing({ code: 'other_sounder', chosen: sounder.name, seen: found.sounder.name });

  const known = found.sounder ?? expected;
  const { view, area, frequency, depth, doubts } = axesOf(found, {
    sounder: known,
    turn,
    depthsIn: (upright) => cluesIn(upright, 'depth'),
  });
  const alike = !sounder && known?.spacing ? sharingMarkers(known) : [];
  if (alike.length > 1)
    doubts.unshift({ code: 'sounder_ambiguous', sounders: alike.map(({ name }) => name) });

  const at = (x: number, y: number) => transform(toImage(view), { x, y });
  const { rows, columns } = area;
  // The transmitter's pulse belongs to the ionogram.
  const top = Math.max(0, Math.min(rows.start, depth.at(0)?.px ?? Infinity));
  return {
    orientation: view.orientation,
    markers: {
      frequency: frequency.map(({ px, value }) => ({ at: at(px, middle(rows)), value })),
      depth: depth.map(({ px, value }) => ({ at: at(middle(columns), px), value })),
    },
    area: [
      at(columns.start, top),
      at(columns.end, top),
      at(columns.end, rows.end),
      at(columns.start, rows.end),
    ],
    sounder: known,
    doubts,
  };
}
