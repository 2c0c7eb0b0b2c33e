import { sameTurn, type Turn } from '../orientation';
import type { Sounder } from '../sounders';
import { readFrequencies, type FrequencyReading, type Template } from './frequency';
import { hullOf, type Scan } from './scan';
import { viewOf, type View } from './view';

/** Which lines are the markers. With this turn, frequency rises to the right. */
export interface Identified extends FrequencyReading {
  scan: Scan;
  turn: Turn;
  sounder: Sounder | null;
}

/** Markers to look for, and whose they are where that is known. */
export interface Sought {
  sounder: Sounder | null;
  templateFor: (view: View) => Template | null;
}

/** Markers running down and across the image, rising either way. Which end is up comes later. */
export const EVERY_TURN: readonly Turn[] = [0, 1].flatMap((quarterTurns) =>
  [false, true].map((mirrored) => ({ quarterTurns, mirrored })),
);

/** By how much the best reading must beat that of any other turn, ink or sounder. */
const CLEAR_LEAD = 4;

/** Wrong readings of real film have scored up to 12. After one this high, no more are tried. */
const SETTLED_SCORE = 18;

function clearBest(readings: Identified[]): Identified | null {
  const ranked = readings.toSorted((a, b) => b.score - a.score);
  const best = ranked.at(0);
  if (!best || best.markers.length === 0) return null;
  // The light gaps beside dark markers can repeat their pattern: that is no rival. Nor is another
  // sounder whose markers cannot be numbered, as when range lines fit its evenly spaced ones.
  const isRival = ({ turn, sounder, markers }: Identified) =>
    sounder === best.sounder ? !sameTurn(turn, best.turn) : markers.length > 0;
  return best.score - (ranked.find(isRival)?.score ?? 0) >= CLEAR_LEAD ? best : null;
}

export function identify(
  scans: readonly (() => Scan)[],
  turns: readonly Turn[],
  sought: readonly Sought[],
): Identified | null {
  const readings: Identified[] = [];
  let wasRuled = false;
  for (const scanOf of scans) {
    const scan = scanOf();
    // Range lines show the ink. In the other, the halos of sharpened markers can outdo the markers.
    const isRuled = scan.down.ladder.length + scan.across.ladder.length > 0;
    if (wasRuled && (!isRuled || clearBest(readings))) break;
    wasRuled = isRuled;
    const views = turns.map((turn) => ({ turn, view: viewOf(scan, turn) }));
    for (const { sounder, templateFor } of sought) {
      for (const { turn, view } of views) {
        const template = templateFor(view);
        if (!template) continue;
        const reading = readFrequencies(view.lines, hullOf(view.columns), template);
        readings.push({ ...reading, scan, turn, sounder });
      }
      const best = clearBest(readings);
      if (best && best.score >= SETTLED_SCORE) return best;
    }
  }
  return clearBest(readings);
}
