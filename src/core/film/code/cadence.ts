import { SOUNDERS } from '../../scaling/sounders';
import type { CodeMeaning } from './line';

/** Codes are in whole seconds, and real ones are up to 2 s off the beat. */
const JITTER_S = 2.5;
/** The share by which a period may differ from the listed one. */
const PERIOD_ERROR = 0.015;
/** No sounder's frames are closer. */
const SHORTEST_S = 10;
/** Within this, a few frames, a time on the beat is no accident. */
const NEAR_S = 100;
/** A satellite at 1400 km stays above a station's horizon for up to 25 minutes. */
const PASS_S = 1500;

const periodsOf = ({ satellite }: CodeMeaning) => SOUNDERS[satellite].framePeriodsS;

const secondsApart = (a: CodeMeaning, b: CodeMeaning): number =>
  Math.abs(a.timeMs - b.timeMs) / 1000;

export const inOnePass = (a: CodeMeaning, b: CodeMeaning): boolean =>
  a.satellite === b.satellite && secondsApart(a, b) <= PASS_S;

/** Too close in time to be two frames. */
export const collide = (a: CodeMeaning, b: CodeMeaning): boolean =>
  a.satellite === b.satellite && secondsApart(a, b) < SHORTEST_S;

/** Whether two frames of one pass can be this far apart, with any number missing between. */
export function onTheBeat(a: CodeMeaning, b: CodeMeaning): boolean {
  if (!inOnePass(a, b) || collide(a, b)) return false;
  const periods = periodsOf(a);
  if (!periods) return true;
  const apartS = secondsApart(a, b);
  const slackS = JITTER_S + PERIOD_ERROR * apartS;
  const [short, long = Infinity] = periods;
  for (let restS = apartS; restS >= -slackS; restS -= long) {
    if (Math.abs(restS - short * Math.round(restS / short)) <= slackS) return true;
  }
  return false;
}

export const confirms = (a: CodeMeaning, b: CodeMeaning): boolean =>
  secondsApart(a, b) <= NEAR_S && onTheBeat(a, b);

/** Whether a frame is missing between two that confirm each other. */
export const leaveRoom = (a: CodeMeaning, b: CodeMeaning): boolean =>
  confirms(a, b) && secondsApart(a, b) > 1.5 * (periodsOf(a)?.[0] ?? SHORTEST_S);

/** Whether `a` would be the frame next to `b`, but for its year, its day or its hour alone. */
export function slipsFrom(a: CodeMeaning, b: CodeMeaning): boolean {
  if (a.satellite !== b.satellite || inOnePass(a, b)) return false;
  const [hourMs, dayMs] = [3_600_000, 86_400_000];
  const apartMs = a.timeMs - b.timeMs;
  const unitMs = Math.abs(apartMs) < dayMs - hourMs / 2 ? hourMs : dayMs;
  const moved = { ...a, timeMs: a.timeMs - unitMs * Math.round(apartMs / unitMs) };
  return confirms(moved, b) && !leaveRoom(moved, b);
}

export const liesBetween = (a: CodeMeaning, middle: CodeMeaning, b: CodeMeaning): boolean =>
  (middle.timeMs - a.timeMs) * (b.timeMs - middle.timeMs) > 0;
