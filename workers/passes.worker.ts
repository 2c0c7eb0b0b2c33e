import { analyseAlongPass, waveOfPass } from '../src/core/passes/wave';
import type { WaveSample, WaveSettings } from '../src/core/waves/types';
import { serve } from './expose';

const api = {
  /** With the fit's points, for laying passes over one another. */
  async wave(samples: WaveSample[], settings: WaveSettings) {
    const analysis = await analyseAlongPass(samples, settings);
    const trends = new Map(analysis.ok ? analysis.value.points.map((p) => [p.id, p.trend]) : []);
    const points = samples.flatMap(({ id, place, value, leftOut }) =>
      leftOut ? [] : { id, latDeg: place.latDeg, value, trend: trends.get(id) ?? null },
    );
    return { wave: await waveOfPass(samples, settings), points };
  },
};

export type PassesApi = typeof api;
serve(api);
