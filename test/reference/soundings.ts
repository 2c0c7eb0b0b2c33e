import { referenceRows, rms } from './data';

/** The soundings of a reference folder, each with its trace points. */
export function referenceSoundings(folder: string) {
  const traces = referenceRows(`${folder}/traces.csv`);
  return referenceRows(`${folder}/soundings.csv`).map((row) => ({
    id: row.id,
    place: { timeMs: Date.parse(row.time), latDeg: row.lat, lonDeg: row.lon, altKm: row.alt_km },
    points: traces
      .filter((point) => point.id === row.id)
      .map((point) => ({ mode: point.mode, frequencyMhz: point.f_mhz, depthKm: point.depth_km })),
  }));
}

/** RMS errors of inversions of the `traces` folder, which are in the order of its soundings. */
export function errorsOnTraces(inversions) {
  const peaks = referenceRows('traces/truth-peaks.csv');
  const profiles = referenceRows('traces/truth-profiles.csv');
  const fnErrors = peaks.flatMap((truth, i) =>
    profiles
      .filter((row) => row.id === truth.id && row.h_km > truth.hmF2_km + 30)
      .map(
        (row) => inversions[i].profile.find((s) => s.heightKm === row.h_km).fnMhz / row.fn_mhz - 1,
      ),
  );
  return {
    foF2Percent: 100 * rms(peaks.map((t, i) => inversions[i].peak.foF2Mhz / t.foF2_mhz - 1)),
    hmF2Km: rms(peaks.map((t, i) => inversions[i].peak.hmF2Km - t.hmF2_km)),
    fnPercent: 100 * rms(fnErrors),
  };
}

/** A sounding with one mode's trace alone, cut at a share of its last frequency. */
export function cutTrace(sounding, mode, share) {
  const trace = sounding.points.filter((point) => point.mode === mode);
  const limit = share * Math.max(...trace.map((point) => point.frequencyMhz));
  return { ...sounding, points: trace.filter((point) => point.frequencyMhz <= limit) };
}
