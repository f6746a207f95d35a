/** A finer grid than this adds nothing worth reporting. */
const MIN_STEP_PX = 0.4;
/** How far off its grid the writing of a coordinate may put it. */
const OFF_GRID_PX = 0.08;
/** Fewer distances could fall on a grid by chance. */
const MIN_DISTANCES = 10;

/**
 * One standard deviation of a length, if the exporting program put every vertex on a grid, as those do that go through
 * a screen or printer format. `distances` are measured between vertices, both across and down.
 */
export function roundingError(distances: readonly number[]): number {
  const sorted = [0, ...distances.map(Math.abs)].sort((a, b) => a - b);
  const distinct = sorted.filter((distance, i) => distance - sorted[i - 1] > OFF_GRID_PX);
  let step = distinct.reduce((least, distance, i) => Math.min(least, distance - (distinct[i - 1] ?? 0)), Infinity);
  if (distinct.length < MIN_DISTANCES || step < MIN_STEP_PX) return 0;
  for (const distance of distinct) {
    const steps = Math.round(distance / step);
    if (Math.abs(distance - steps * step) > 2 * OFF_GRID_PX) return 0;
    step = distance / steps;
  }
  // Both ends of a length are rounded, each with a variance of step² / 12.
  return step / Math.sqrt(6);
}
