/** A point of one named plane, so that points of two planes cannot be mixed up. */
export interface Point<Plane extends string> {
  x: number;
  y: number;
  readonly plane?: Plane;
}

/** Pixels of the stored image. Pixel (0, 0) covers 0 to 1, so its centre is 0.5. */
export type ImagePoint = Point<'image'>;

/** Pixels of the image as turned upright: frequency along x, depth along y. */
export type UprightPoint = Point<'upright'>;

/** x′ = a x + c y + e and y′ = b x + d y + f, in the order that a canvas takes them. */
export type Affine<From extends string, To extends string> = readonly [
  a: number,
  b: number,
  c: number,
  d: number,
  e: number,
  f: number,
] & { readonly planes?: [From, To] };

export const transform = <From extends string, To extends string>(
  [a, b, c, d, e, f]: Affine<From, To>,
  { x, y }: Point<NoInfer<From>>,
): Point<To> => ({ x: a * x + c * y + e, y: b * x + d * y + f });

/** `first`, then `second`. */
export function chain<From extends string, Via extends string, To extends string>(
  [a1, b1, c1, d1, e1, f1]: Affine<From, Via>,
  [a2, b2, c2, d2, e2, f2]: Affine<NoInfer<Via>, To>,
): Affine<From, To> {
  return [
    a2 * a1 + c2 * b1,
    b2 * a1 + d2 * b1,
    a2 * c1 + c2 * d1,
    b2 * c1 + d2 * d1,
    a2 * e1 + c2 * f1 + e2,
    b2 * e1 + d2 * f1 + f2,
  ];
}

export function inverse<From extends string, To extends string>(
  matrix: Affine<From, To>,
): Affine<To, From> {
  const [a, b, c, d, e, f] = matrix;
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}
