import { clamp } from '../../numerics/basics';
import type { FieldPath } from '../../physics/medium';

const STEPS = 32;

/** The field at one depth. */
export interface FieldSample {
  fhMhz: number;
  /** d ln fH / dz */
  fhGrowthPerKm: number;
  cos2Theta: number;
}

/**
 * The field for the fit's inner loop, with its gradient. It tabulates fH^(−1/3), which for a
 * dipole is a straight line in depth.
 */
export class FieldTable {
  private readonly roots: Float64Array;
  private readonly cos2Thetas: Float64Array;
  private readonly perStepKm: number;

  constructor(
    field: FieldPath,
    /** Looking down, this is the distance to the ground. */
    readonly spanKm: number,
  ) {
    const depthsKm = Float64Array.from({ length: STEPS + 1 }, (_, i) => (spanKm * i) / STEPS);
    this.roots = depthsKm.map((z) => 1 / Math.cbrt(field.fhMhz(z)));
    this.cos2Thetas = depthsKm.map((z) => field.cos2Theta(z));
    this.perStepKm = STEPS / spanKm;
  }

  /** A trial profile may reach underground, where the field is held at its last value. */
  read(depthKm: number, into: FieldSample): void {
    const { roots, cos2Thetas, perStepKm } = this;
    const place = clamp(depthKm * perStepKm, 0, STEPS);
    const i = Math.min(STEPS - 1, place | 0);
    const rise = roots[i + 1] - roots[i];
    const perRoot = 1 / (roots[i] + rise * (place - i));
    into.fhMhz = perRoot * perRoot * perRoot;
    into.fhGrowthPerKm = place < STEPS ? -3 * rise * perStepKm * perRoot : 0;
    into.cos2Theta = cos2Thetas[i] + (cos2Thetas[i + 1] - cos2Thetas[i]) * (place - i);
  }
}
