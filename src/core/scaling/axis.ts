export interface AxisMarker {
  px: number;
  value: number;
}

export interface Axis {
  valueAt: (px: number) => number;
  pxAt: (value: number) => number;
}

/** Linear between knots, and along the end segments beyond them. `from` is strictly monotonic. */
function piecewiseLinear(from: number[], to: number[]): (x: number) => number {
  const direction = Math.sign(from[1] - from[0]);
  return (x) => {
    let i = 1;
    while (i < from.length - 1 && (x - from[i]) * direction > 0) i++;
    return to[i - 1] + ((x - from[i - 1]) * (to[i] - to[i - 1])) / (from[i] - from[i - 1]);
  };
}

/** The axis through two or more markers, whose values all rise or all fall along it. */
export function piecewiseAxis(markers: readonly AxisMarker[]): Axis {
  const sorted = markers.toSorted((a, b) => a.px - b.px);
  const pxs = sorted.map((marker) => marker.px);
  const values = sorted.map((marker) => marker.value);
  return { valueAt: piecewiseLinear(pxs, values), pxAt: piecewiseLinear(values, pxs) };
}
