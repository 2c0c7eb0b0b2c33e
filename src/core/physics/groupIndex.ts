/**
 * Exactly along the field the O and Z waves change character in a layer of no thickness, which
 * holds a finite delay. Keeping θ at 0.05° or more resolves that layer and moves P′ by metres.
 */
const MIN_SIN2_THETA = Math.sin((0.05 * Math.PI) / 180) ** 2;

export const sin2Theta = (cos2Theta: number): number =>
  Math.min(1, Math.max(MIN_SIN2_THETA, 1 - cos2Theta));

/**
 * The group index μ′ = ∂(fμ)/∂f of the collisionless Appleton–Hartree formula, for X = fN²/f² and
 * Y = fH/f. The X and Z waves share the extraordinary root. Zero where the wave does not propagate.
 *
 * Each root is written μ² = A/B, and a leading `d` stands for f ∂/∂f, so that
 * μ′ = μ [1 + (dA/A − dB/B)/2].
 */
export function groupIndex(ordinary: boolean, x: number, y: number, cos2Theta: number): number {
  const yT2 = y * y * sin2Theta(cos2Theta);
  const yL2 = y * y - yT2;
  const e = 1 - x;
  const r = Math.sqrt(yT2 * yT2 + 4 * e * e * yL2);
  if (r === 0) return e > 0 ? 1 / Math.sqrt(e) : 0;
  const dR = (4 * e * yL2 * (2 * x - e) - 2 * yT2 * yT2) / r;

  let a, b, dA, dB;
  if (ordinary) {
    // Rationalised, so that nothing cancels as X → 1.
    const g = (2 * yL2) / (r + yT2);
    const dG = -g * (2 + (dR - 2 * yT2) / (r + yT2));
    a = e * (1 + g);
    b = 1 + e * g;
    dA = 2 * x * (1 + g) + e * dG;
    dB = 2 * x * g + e * dG;
  } else {
    a = 2 * e * e - yT2 - r;
    b = 2 * e - yT2 - r;
    dA = 8 * e * x + 2 * yT2 - dR;
    dB = 4 * x + 2 * yT2 - dR;
  }
  const ab = a * b;
  return ab > 0 ? (ab + (dA * b - dB * a) / 2) / (Math.abs(b) * Math.sqrt(ab)) : 0;
}
