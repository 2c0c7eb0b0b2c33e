// Tells the transmitter's trains from those of echoes and interference.
import type { Edges } from './edges';
import { findTrains, levelOf, periodOf, type Train } from './trains';

/** Length counts up to about a frame, so that a faint buzz cannot win by lasting the whole tape. */
const TELLING_LINES = 300;
/** Within so many lines, two trains of one frame are still in step to `IN_STEP` of a line. */
const NEAR_LINES = 20;
const IN_STEP = 0.12;
/** A shorter train is believed only if it is not much fainter than the trains around it. */
const SURE_PULSES = 150;
const FAINT = 0.4;

interface Ranked {
  train: Train;
  level: number;
  from: number;
  to: number;
}

const ranked = (train: Train): Ranked => ({
  train,
  level: levelOf(train),
  from: train[0].at,
  to: train[train.length - 1].at,
});

/** By the lines spanned: pulses start before their echoes and end after them, even with some lost. */
const merit = ({ train, level }: Ranked): number =>
  level * Math.min(train[train.length - 1].line - train[0].line, TELLING_LINES);

/** Whether a train beside a better one is an echo that outlasts its pulses, or a buzz in a pause. */
function isStray(own: Ranked, better: Ranked): boolean {
  if (own.train.length >= SURE_PULSES) return false;
  const gapLines = Math.max(own.from - better.to, better.from - own.to) / periodOf(better.train);
  const isNear = gapLines < NEAR_LINES;
  if (isNear && Math.abs(gapLines - Math.round(gapLines)) < IN_STEP) return false;
  const isFaint = own.level < FAINT * better.level && gapLines < TELLING_LINES;
  return isFaint || (isNear && own.train.length < NEAR_LINES);
}

/** The index of the first that starts after `at`. */
function placeAmong(kept: readonly Ranked[], at: number): number {
  let [low, high] = [0, kept.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (kept[middle].from <= at) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The pulses, as trains in order of time that do not overlap. The strongest and longest win. */
export function findPulses(edges: Edges, nominal: number): Train[] {
  const kept: Ranked[] = [];
  const trains = findTrains(edges, nominal).map(ranked);
  for (const { train } of trains.sort((a, b) => merit(b) - merit(a))) {
    const place = placeAmong(kept, train[train.length >> 1].at);
    const [before, after] = [place > 0 ? kept[place - 1] : undefined, kept.at(place)];
    const from = (before?.to ?? -Infinity) + nominal / 2;
    const to = (after?.from ?? Infinity) - nominal / 2;
    const free = train.filter(({ at }) => at > from && at < to);
    if (free.length < 0.8 * train.length) continue;
    const own = ranked(free);
    if (![before, after].some((other) => other && isStray(own, other))) kept.splice(place, 0, own);
  }
  return kept.map(({ train }) => train);
}
