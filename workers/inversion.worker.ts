import { drawCurves } from '../src/core/inversion/curves';
import { summarise } from '../src/core/inversion/inversion';
import { solveSounding } from '../src/core/inversion/solve';
import type { InversionSettings, Sounding } from '../src/core/inversion/sounding';
import { serve } from './expose';

const api = {
  /** Curves for plotting are drawn only where asked for. */
  invert: (jobs: { sounding: Sounding; withCurves: boolean }[], settings: InversionSettings) =>
    Promise.all(
      jobs.map(async ({ sounding, withCurves }) => {
        const solved = await solveSounding(sounding, settings);
        const curves = withCurves && solved.ok ? drawCurves(solved.value) : null;
        return { inversion: summarise(sounding, solved), curves };
      }),
    ),
};

export type InversionApi = typeof api;
serve(api);
