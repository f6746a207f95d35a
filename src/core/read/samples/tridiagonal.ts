/** Weighted least squares for a chain of unknowns, where each observation involves one or two neighbours. */
export class Tridiagonal {
  private readonly diagonal: Float64Array;
  private readonly upper: Float64Array;
  private readonly right: Float64Array;

  constructor(size: number) {
    this.diagonal = new Float64Array(size);
    this.upper = new Float64Array(size);
    this.right = new Float64Array(size);
  }

  /** x[k] ≈ value. */
  observe(k: number, value: number, weight: number): void {
    this.diagonal[k] += weight;
    this.right[k] += weight * value;
  }

  /** a·x[k] + b·x[k + 1] ≈ value. */
  observePair(k: number, a: number, b: number, value: number, weight: number): void {
    this.diagonal[k] += weight * a * a;
    this.diagonal[k + 1] += weight * b * b;
    this.upper[k] += weight * a * b;
    this.right[k] += weight * a * value;
    this.right[k + 1] += weight * b * value;
  }

  solve(): { values: Float64Array<ArrayBuffer>; variances: Float64Array<ArrayBuffer> } {
    const { upper } = this;
    const pivots = this.diagonal.slice();
    const values = this.right.slice();
    const variances = new Float64Array(values.length);
    for (let k = 1; k < values.length; k++) {
      const ratio = upper[k - 1] / pivots[k - 1];
      pivots[k] -= ratio * upper[k - 1];
      values[k] -= ratio * values[k - 1];
    }
    for (let k = values.length - 1; k >= 0; k--) {
      const ratio = upper[k] / pivots[k];
      values[k] = values[k] / pivots[k] - ratio * (values[k + 1] ?? 0);
      variances[k] = 1 / pivots[k] + ratio * ratio * (variances[k + 1] ?? 0);
    }
    return { values, variances };
  }
}
