// Element sets and ephemerides stay with the project. Of a long one, only what its frames need does.
import { firstAbove } from '../../core/models/orbit/nearest';
import { neededSets, parseTle } from '../../core/models/orbit/tle';
import { DAY_MS, type Place } from '../../core/place';
import type { Project } from '../schema';

/** The settings are saved with every change, so they stay small: about 700 sets, or three days of minutes. */
const KEPT_WHOLE = { letters: 100_000, places: 5000 };
/** Longer than a pass. */
const MARGIN_MS = 30 * 60_000;

/** With the times two years to either side, where the year of a film's numerals is not settled. */
function timesOf({ frames }: Project): number[] {
  return frames
    .flatMap(({ attributes: { timeMs }, film }) => {
      if (timeMs === null) return [];
      const days = film?.style === 'numerals' ? [-731, -730, 0, 730, 731] : [0];
      return days.map((count) => timeMs + count * DAY_MS);
    })
    .sort((a, b) => a - b);
}

export const isLongEphemeris = (places: readonly Place[]): boolean =>
  places.length > KEPT_WHOLE.places;

export function takeElements(project: Project, text: string): void {
  const timesMs = timesOf(project);
  const isLong = text.length > KEPT_WHOLE.letters && timesMs.length > 0;
  const orbit = isLong ? parseTle(text, project.settings.sounder) : null;
  project.settings.tle = orbit?.ok ? neededSets(orbit.value, timesMs) : text;
}

/** Its rows join those that the project has, and replace them within its own span of time. */
export function takeEphemeris(project: Project, given: readonly Place[]): void {
  const timesMs = timesOf(project);
  const isNeeded = ({ timeMs }: Place): boolean =>
    timesMs[firstAbove(timesMs, timeMs - MARGIN_MS)] <= timeMs + MARGIN_MS;
  const places = (isLongEphemeris(given) ? given.filter(isNeeded) : given)
    .map(({ timeMs, latDeg, lonDeg, altKm }) => ({ timeMs, latDeg, lonDeg, altKm }))
    .sort((a, b) => a.timeMs - b.timeMs);
  if (places.length === 0) return;
  const [firstMs, lastMs] = [places[0].timeMs, places[places.length - 1].timeMs];
  const kept = (project.settings.ephemeris ?? []).filter(
    ({ timeMs }) => timeMs < firstMs || timeMs > lastMs,
  );
  project.settings.ephemeris = [...kept, ...places];
}
