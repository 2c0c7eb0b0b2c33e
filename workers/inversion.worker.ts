import { drawCurves } from '../src/core/inversion/curves';
import { summarise } from '../src/core/inversion/inversion';
import { solveSounding } from '../src/core/inversion/solve';
import type { InversionSettings, Sounding } from '../src/core/inversion/sounding';
import { serve } from './expose';

interface Job {
  sounding: Sounding;
  settings: InversionSettings;
  /** Curves for plotting are drawn only where asked for. */
  withCurves: boolean;
}

const api = {
  invert: (jobs: Job[]) =>
    Promise.all(
      jobs.map(async ({ sounding, settings, withCurves }) => {
        const solved = await solveSounding(sounding, settings);
        const curves = withCurves && solved.ok ? drawCurves(solved.value) : null;
        return { inversion: summarise(sounding, solved), curves };
      }),
    ),
};

export type InversionApi = typeof api;
serve(api);
