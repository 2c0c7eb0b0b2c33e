// The 15-point Kronrod extension of the 7-point Gauss–Legendre rule, from the middle outward.
const NODES = [
  0.2077849550078985, 0.4058451513773972, 0.5860872354676911, 0.7415311855993945,
  0.8648644233597691, 0.9491079123427585, 0.9914553711208126,
];
const KRONROD = [
  0.2044329400752989, 0.1903505780647854, 0.1690047266392679, 0.1406532597155259,
  0.1047900103222502, 0.0630920926299786, 0.0229353220105292,
];
const GAUSS = [0, 0.3818300505051189, 0, 0.2797053914892767, 0, 0.1294849661688697, 0];
const KRONROD_MIDDLE = 0.2094821410847278;
const GAUSS_MIDDLE = 0.4179591836734694;

/** ∫ f over [a, b]. A panel is halved until its two rules agree within `tolerance`. */
export function integrate(
  f: (x: number) => number,
  a: number,
  b: number,
  tolerance: number,
  halvingsLeft = 10,
): number {
  const middle = (a + b) / 2;
  const half = (b - a) / 2;
  const atMiddle = f(middle);
  let kronrod = KRONROD_MIDDLE * atMiddle;
  let gauss = GAUSS_MIDDLE * atMiddle;
  for (let i = 0; i < NODES.length; i++) {
    const pair = f(middle - half * NODES[i]) + f(middle + half * NODES[i]);
    kronrod += KRONROD[i] * pair;
    gauss += GAUSS[i] * pair;
  }
  if (halvingsLeft === 0 || !(Math.abs((kronrod - gauss) * half) > tolerance)) {
    return kronrod * half;
  }
  return (
    integrate(f, a, middle, tolerance, halvingsLeft - 1) +
    integrate(f, middle, b, tolerance, halvingsLeft - 1)
  );
}
