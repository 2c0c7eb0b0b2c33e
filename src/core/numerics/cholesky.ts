/**
 * Turns a row of a matrix stored by rows of `width` into that row of its Cholesky factor, given
 * the rows above it. Returns the square of its diagonal, which is left for the caller to set.
 */
export function factorRow(matrix: Float64Array, width: number, row: number): number {
  const start = row * width;
  let pivot = matrix[start + row];
  for (let j = 0; j < row; j++) {
    let left = matrix[start + j];
    for (let k = 0; k < j; k++) left -= matrix[start + k] * matrix[j * width + k];
    left /= matrix[j * width + j];
    matrix[start + j] = left;
    pivot -= left * left;
  }
  return pivot;
}

/** The lower triangle L of a symmetric positive definite matrix A = L Lᵀ. */
export class Cholesky {
  private constructor(
    private readonly lower: Float64Array,
    private readonly size: number,
  ) {}

  /** Factors in place a matrix stored by rows, of which only the lower triangle is read. */
  static of(matrix: Float64Array, size: number): Cholesky | null {
    for (let i = 0; i < size; i++) {
      const pivot = factorRow(matrix, size, i);
      if (!(pivot > 0 && pivot < Infinity)) return null;
      matrix[i * size + i] = Math.sqrt(pivot);
    }
    return new Cholesky(matrix, size);
  }

  /** A⁻¹ b */
  solve(b: Float64Array): Float64Array {
    const { lower, size } = this;
    const x = b.slice();
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < i; k++) x[i] -= lower[i * size + k] * x[k];
      x[i] /= lower[i * size + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      for (let k = i + 1; k < size; k++) x[i] -= lower[k * size + i] * x[k];
      x[i] /= lower[i * size + i];
    }
    return x;
  }

  /** A⁻¹, by rows. */
  inverse(): Float64Array {
    const { lower, size } = this;
    const inverse = new Float64Array(size * size);
    // From Lᵀ A⁻¹ = L⁻¹, whose upper triangle is known: 1/Lii on the diagonal and 0 above it.
    for (let i = size - 1; i >= 0; i--) {
      const perPivot = 1 / lower[i * size + i];
      for (let j = size - 1; j >= i; j--) {
        let left = i === j ? perPivot : 0;
        for (let k = i + 1; k < size; k++) left -= lower[k * size + i] * inverse[j * size + k];
        inverse[i * size + j] = inverse[j * size + i] = left * perPivot;
      }
    }
    return inverse;
  }

  logDeterminant(): number {
    let total = 0;
    for (let i = 0; i < this.size; i++) total += 2 * Math.log(this.lower[i * this.size + i]);
    return total;
  }
}
