// All that one scan's pixels give: which way is up, the markers, the code and the spikes.
import type { RgbaImage } from '../raster/image';
import { upright } from '../scaling/auto/unattended';
import type { Calibration } from '../scaling/calibration';
import { findCalibration } from '../scaling/markers/find';
import { isCalibrated } from '../scaling/markers/roll';
import type { FoundCalibration, RollClues } from '../scaling/markers/types';
import { sounderIdOf, SOUNDERS, type SounderId } from '../scaling/sounders';
import { measureResonances } from '../scaling/spikes/measure';
import type { Measured } from '../scaling/spikes/weigh';
import { workingCopy, type ReducedImage } from '../scaling/workingCopy';
import { readFilmCode } from './code/read';
import { checkRoll } from './code/roll';
import type { ScanCode } from './code/types';
import { expectedFhNear } from './place/estimate';

export interface ScanHints {
  /** As the user named it. */
  sounder: SounderId | null;
  roll?: RollClues;
}

/** Plain data. Its pixels are the working copy's, or for `calibration` and `code` the upright picture's. */
export interface ScanLook {
  /** The working copy's pixels for each one of the file's. */
  scale: number;
  found: FoundCalibration;
  calibration: Calibration;
  code: ScanCode;
  sounder: SounderId | null;
  fh: Measured | null;
  fn: Measured | null;
}

export const NO_CODE: ScanCode = { style: null, digits: [], lines: [], box: null };

/** Dots that are read upside down can spell a valid wrong time. */
const isUpsideKnown = ({ markers, doubts }: FoundCalibration): boolean =>
  markers.frequency.length > 0 && !doubts.some(({ code }) => code === 'upside_unclear');

/** The code's satellite decides between sounders with the same markers, or contradicts the markers. */
function reconciled(found: FoundCalibration, coded: SounderId | null): FoundCalibration {
  if (!coded || !found.sounder) return found;
  const doubts = found.doubts.filter(({ code }) => code !== 'sounder_ambiguous');
  if (sounderIdOf(found.sounder) === coded) return { ...found, doubts };
  const names = { chosen: SOUNDERS[coded].name, seen: found.sounder.name };
  return { ...found, doubts: [...doubts, { code: 'other_sounder', ...names }] };
}

/** The look, and the upright picture that it is of. */
export function lookAtScan(
  decoded: ReducedImage,
  hints: ScanHints,
): { look: ScanLook; picture: RgbaImage } {
  const copy = workingCopy(decoded);
  const found = findCalibration(copy, hints.sounder && SOUNDERS[hints.sounder], hints.roll);
  const { image, calibration, area } = upright(copy, found);
  const code =
    hints.roll || isUpsideKnown(found) ? readFilmCode(image, area ?? undefined) : NO_CODE;
  const [{ timeMs, station, satellite }] = checkRoll([code]);
  const sounder =
    hints.sounder ?? satellite ?? sounderIdOf(found.sounder) ?? hints.roll?.sounder ?? null;
  const { fh = null, fn = null } = isCalibrated(found)
    ? measureResonances(image, calibration, expectedFhNear({ timeMs, station, sounder }))
    : {};
  const look = {
    scale: copy.scale,
    found: reconciled(found, satellite),
    calibration,
    code,
    sounder,
    fh,
    fn,
  };
  return { look, picture: image };
}
