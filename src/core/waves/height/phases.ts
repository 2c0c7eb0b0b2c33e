import { clamp } from '../../numerics/basics';
import type { Design } from '../design';
import type { WaveAnalysis } from '../types';
import { fitRelative, type Level } from './level';
import { nearest, tiltOf, type Crest } from './tilt';
import type { HarmonicAgainstHeight, WaveAtHeight } from './types';

/** A phase is known if its margin is within this share of a cycle. */
const KNOWN_PHASE = 1 / 8;
/** A step of more than this share of a cycle between heights is a node, and no slope. */
const LONGEST_STEP = 1 / 4;
const JACKKNIFE_BLOCKS = 8;

export interface FittedHeight extends Level {
  heightKm: number;
  /** Index among the section's heights. */
  row: number;
}

function withoutBlock(design: Design, block: number): Design {
  const blockOf = (u: number): number =>
    clamp(Math.floor((u + 0.5) * JACKKNIFE_BLOCKS), 0, JACKKNIFE_BLOCKS - 1);
  const kept = (values: Float64Array) => values.filter((_, i) => blockOf(design.u[i]) !== block);
  const { stretch, u, values, columns } = design;
  return { stretch, u: kept(u), values: kept(values), columns: columns.map(kept) };
}

/** Amplitude, unwrapped phase and tilt of each harmonic, from heights in ascending order. */
export function followHarmonics(
  levels: readonly FittedHeight[],
  { fit, harmonics }: Pick<WaveAnalysis, 'fit' | 'harmonics'>,
  kmPerUnitAt: (heightKm: number) => number,
): HarmonicAgainstHeight[] {
  const { middle, span } = levels[0].relative.stretch;
  const cycles = harmonics.map(({ wavelength }) => span / wavelength);
  const refits = levels.map(({ relative }) =>
    Array.from(
      { length: JACKKNIFE_BLOCKS },
      (_, block) => fitRelative(withoutBlock(relative, block), fit, cycles).sinusoids,
    ),
  );

  return harmonics.map(({ wavelength }, h) => {
    const runs: Crest[][] = [];
    let last = { row: -Infinity, crest: middle };
    const heights = levels.map(({ heightKm, row, sinusoids, margins }, i): WaveAtHeight => {
      const size = {
        heightKm,
        amplitude: sinusoids[h].amplitude,
        amplitudeMargin: margins[h].amplitude,
      };
      if (margins[h].crest > KNOWN_PHASE * wavelength) {
        return { ...size, phaseDeg: null, phaseMarginDeg: null, crest: null };
      }
      const crest = nearest(sinusoids[h].crest, last.crest, wavelength);
      if (row > last.row + 1 || Math.abs(crest - last.crest) > LONGEST_STEP * wavelength)
        runs.push([]);
      const without = refits[i].map((refit) => nearest(refit[h].crest, crest, wavelength));
      runs[runs.length - 1].push({ heightKm, crest, without });
      last = { row, crest };
      return {
        ...size,
        phaseDeg: (360 * (crest - middle)) / wavelength,
        phaseMarginDeg: (360 * margins[h].crest) / wavelength,
        crest,
      };
    });
    const longest = runs.reduce((best, run) => (run.length > best.length ? run : best), []);
    return { wavelength, heights, tilt: tiltOf(longest, kmPerUnitAt) };
  });
}
