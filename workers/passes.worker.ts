import type { IriMap } from '../src/core/models/iri/types';
import { analyseAlongPass, waveOfPass } from '../src/core/passes/wave';
import { compareWithIri, type ModelledProfile } from '../src/core/refine/compare';
import type { WaveSample, WaveSettings } from '../src/core/waves/types';
import { biasRows, IRI_TABLES, passesCsv } from '../src/project/export/passes';
import { serve } from './expose';

const api = {
  /** With the fit's points, for laying passes over one another. */
  async wave(samples: WaveSample[], settings: WaveSettings) {
    const analysis = await analyseAlongPass(samples, settings);
    const fitted = analysis.ok ? analysis.value.points : [];
    const deviations = new Map(fitted.map(({ id, value, trend }) => [id, value - trend]));
    const points = samples.flatMap(({ id, place, value, leftOut }) =>
      leftOut ? [] : { id, latDeg: place.latDeg, value, deviation: deviations.get(id) ?? null },
    );
    return { wave: await waveOfPass(samples, settings), points, values: samples.length };
  },
  async compare(profiles: ModelledProfile[], map: IriMap) {
    const compared = await Promise.all(profiles.map((each) => compareWithIri(each, map)));
    return compared.filter((each) => each !== null);
  },
  biasRows,
  passesCsv,
  ...IRI_TABLES,
};

export type PassesApi = typeof api;
serve(api);
