import { localField } from '../../models/fieldPath';
import { igrfAt, type Igrf } from '../../models/igrf';
import type { ScanClues } from '../../models/orbit/placement';
import { usualHeight } from '../../models/orbit/usualHeight';
import { sum } from '../../numerics/basics';
import { fail, ok, type Result } from '../../result';
import { SOUNDERS, type SounderOrbit } from '../../scaling/sounders';
import type { Measured } from '../../scaling/spikes/weigh';
import type { SectionAbscissa } from '../../section/types';
import { stationsNumbered, type Station } from '../stations';
import { centralTrack, heightShare, weighTracks } from './fit';
import type { PlacedScan } from './fromOrbit';
import type { PlaceProblem } from './messages';
import { tracksInView } from './tracks';

/** Time is read and the speed is known. Latitude is a guess, and even north may be south. */
export const ESTIMATED_ABSCISSAS: readonly SectionAbscissa[] = ['time', 'distance'];

export interface ScanWithFh extends ScanClues {
  fhSatMhz?: number | null;
}

/** A station's passes are over an hour apart, and none lasts this long. */
const PASS_GAP_MS = 25 * 60_000;
const STEP_DEG = { place: 2, hint: 6 };
/** Without a measured fH, a wider spread than this share is worth a doubt of its own. */
const LOOSE_FIELD_SHARE = 0.03;

interface Setting {
  timeMs: number;
  stations: Station[];
  orbit: SounderOrbit;
  igrf: Igrf;
}

function settingOf(scan: ScanClues): Result<Setting, PlaceProblem> {
  const { timeMs = null, station = null, sounder } = scan;
  if (timeMs === null) return fail({ code: 'no_time' });
  if (!sounder) return fail({ code: 'no_sounder' });
  const { name, orbit } = SOUNDERS[sounder];
  const { lowestKm, highestKm } = orbit;
  if (!orbit.isNearCircular)
    return fail({ code: 'eccentric_orbit', sounder: name, lowestKm, highestKm });
  if (station === null) return fail({ code: 'no_station' });
  const igrf = igrfAt(timeMs);
  if (!igrf.ok) return igrf;
  const stations = stationsNumbered(station, timeMs);
  if (stations.length === 0) return fail({ code: 'unknown_station', station, timeMs });
  return ok({ timeMs, stations, orbit, igrf: igrf.value });
}

function spreadOf(values: number[], weights: number[]): { mean: number; sigma: number } {
  const average = (of: number[]) => sum(of.map((value, i) => value * weights[i])) / sum(weights);
  const middle = average(values);
  return { mean: middle, sigma: Math.sqrt(average(values.map((value) => (value - middle) ** 2))) };
}

function fhInView({ stations, orbit, igrf }: Setting): Measured {
  const values = stations
    .flatMap((station) => tracksInView(station, orbit, 0, STEP_DEG.hint))
    .map((track) => localField(igrf, track(0)).fhMhz);
  const { mean: mhz, sigma } = spreadOf(
    values,
    values.map(() => 1),
  );
  return { mhz, sigmaMhz: Math.hypot(sigma, heightShare(orbit) * mhz) };
}

/** The fH to expect anywhere in a scan's station's view, as a hint for `measureResonances`. */
export function expectedFhNear(scan: ScanClues): Measured | undefined {
  const setting = settingOf(scan);
  return setting.ok ? fhInView(setting.value) : undefined;
}

function estimatePass(pass: { scan: ScanWithFh; setting: Setting }[]): PlacedScan[] {
  const { setting } = pass[0];
  const halfS = (pass[pass.length - 1].setting.timeMs - setting.timeMs) / 2000;
  const secondsAt = (timeMs: number): number => (timeMs - setting.timeMs) / 1000 - halfS;
  const measured = pass.flatMap(({ scan: { fhSatMhz }, setting: { timeMs } }) =>
    fhSatMhz ? { seconds: secondsAt(timeMs), fhMhz: fhSatMhz } : [],
  );
  const station = setting.stations.map(({ name }) => name).join(' / ');
  const tracks = setting.stations.flatMap((each) =>
    tracksInView(each, setting.orbit, halfS, STEP_DEG.place),
  );
  const weights = weighTracks(tracks, measured, setting.igrf, setting.orbit);
  if (!weights) return pass.map(() => fail({ code: 'no_track', station }));

  const track = centralTrack(tracks, weights, halfS);
  const field = measured.length === 0 ? fhInView(setting) : null;
  const share = field ? field.sigmaMhz / field.mhz : 0;
  const loose: PlaceProblem[] =
    share > LOOSE_FIELD_SHARE ? [{ code: 'field_estimated', percent: 100 * share }] : [];
  const latSigmaDeg = Math.max(
    ...[-halfS, halfS].map((seconds) => {
      const { mean: middle, sigma } = spreadOf(
        tracks.map((each) => each(seconds).latDeg),
        weights,
      );
      return Math.hypot(sigma, middle - track(seconds).latDeg);
    }),
  );
  const { altSigmaKm } = usualHeight(setting.orbit, 0);
  return pass.map(({ setting: { timeMs } }) =>
    ok({
      ...track(secondsAt(timeMs)),
      timeMs,
      positionSource: 'station',
      climbKmS: null,
      altSigmaKm,
      doubts: [{ code: 'place_estimated', station, latSigmaDeg, altSigmaKm }, ...loose],
    }),
  );
}

/**
 * Places scans that have no orbit, in any order. The frames of a pass share one track: in the
 * station's view throughout, and with IGRF's fH along it as the spikes give it.
 */
export function estimatePlaces(scans: readonly ScanWithFh[]): PlacedScan[] {
  const results = new Array<PlacedScan>(scans.length);
  const usable = scans.flatMap((scan, index) => {
    const setting = settingOf(scan);
    if (!setting.ok) results[index] = setting;
    return setting.ok ? { scan, index, setting: setting.value } : [];
  });
  const passes: (typeof usable)[] = [];
  for (const next of usable.sort((a, b) => a.setting.timeMs - b.setting.timeMs)) {
    const pass = passes.findLast(
      ([{ scan, setting }]) =>
        scan.station === next.scan.station &&
        scan.sounder === next.scan.sounder &&
        next.setting.timeMs - setting.timeMs < PASS_GAP_MS,
    );
    if (pass) pass.push(next);
    else passes.push([next]);
  }
  for (const pass of passes)
    estimatePass(pass).forEach((placed, i) => (results[pass[i].index] = placed));
  return results;
}
