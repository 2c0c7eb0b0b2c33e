import type { AxisMarker } from '../axis';
import type { Sounder } from '../sounders';
import {
  neighbourTemplate,
  presetTemplate,
  readFrequencies,
  type FrequencyReading,
} from './frequency';
import { reflected } from './lines';
import type { Turn } from '../orientation';
import { viewOf, type Scan } from './view';

/** Which lines are the markers. With this turn, frequency rises to the right. */
export interface Identified extends FrequencyReading {
  scan: Scan;
  turn: Turn;
  sounder: Sounder | null;
}

/** By how much the best reading must beat that of any other turn, ink or sounder. */
const CLEAR_LEAD = 4;

function clearBest(readings: Identified[]): Identified | null {
  const ranked = readings.toSorted((a, b) => b.score - a.score);
  const best = ranked.at(0);
  if (!best || best.markers.length === 0) return null;
  // The light gaps beside dark markers can repeat their pattern: that is no rival. Nor is another
  // sounder whose markers cannot be numbered, as when range lines fit its evenly spaced ones.
  const isRival = ({ turn, sounder, markers }: Identified) =>
    sounder === best.sounder ? turn !== best.turn : markers.length > 0;
  return best.score - (ranked.find(isRival)?.score ?? 0) >= CLEAR_LEAD ? best : null;
}

export function identifyByNeighbour(
  scans: Scan[],
  turn: Turn,
  markers: readonly AxisMarker[],
): Identified | null {
  const template = neighbourTemplate(markers);
  return clearBest(
    scans.map((scan) => {
      const { lines, area } = viewOf(scan, turn);
      return { ...readFrequencies(lines, area.columns, template), scan, turn, sounder: null };
    }),
  );
}

/** Tries the markers running down and across the image, rising either way. */
export function identifyByPreset(scans: Scan[], sounders: readonly Sounder[]): Identified | null {
  const readings = [0, 1].flatMap((quarterTurns) => {
    const turn = { quarterTurns, mirrored: false };
    const mirroredTurn = { quarterTurns, mirrored: true };
    return scans.flatMap((scan) => {
      const { lines, area, ink } = viewOf(scan, turn);
      const { columns } = area;
      const mirroredColumns = { start: ink.width - columns.end, end: ink.width - columns.start };
      return sounders.flatMap((sounder) => {
        const template = presetTemplate(sounder, columns);
        if (!template) return [];
        const plain = readFrequencies(lines, columns, template);
        const mirror = readFrequencies(reflected(lines, ink.width), mirroredColumns, template);
        return [
          { ...plain, scan, turn, sounder },
          { ...mirror, scan, turn: mirroredTurn, sounder },
        ];
      });
    });
  });
  return clearBest(readings);
}
