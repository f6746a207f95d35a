/** One column's evidence for a sample. */
export interface Vote {
  row: number;
  weight: number;
}

/** `rows` run from top to bottom. A diagram has tens of thousands of votes, so they are not objects here. */
function gather(rows: Float64Array, weights: Float64Array, reach: number): Vote[] {
  // The votes within reach of each one run from `firsts` up to `ends`.
  const firsts = new Int32Array(rows.length);
  const ends = new Int32Array(rows.length);
  const density = new Float64Array(rows.length);
  const order: number[] = [];
  for (let index = 0, first = 0, end = 0; index < rows.length; index++) {
    const row = rows[index];
    while (row - rows[first] > reach) first++;
    while (end < rows.length && rows[end] - row <= reach) end++;
    firsts[index] = first;
    ends[index] = end;
    let total = 0;
    for (let i = first; i < end; i++) total += weights[i] * (1 - Math.abs(rows[i] - row) / (2 * reach));
    density[index] = total;
    // Of the votes for one row, the first takes in the others.
    if (index === 0 || row !== rows[index - 1]) order.push(index);
  }
  const used = new Uint8Array(rows.length);
  const levels: Vote[] = [];
  for (const index of order.sort((a, b) => density[b] - density[a])) {
    if (used[index]) continue;
    let weight = 0;
    let moment = 0;
    for (let i = firsts[index]; i < ends[index]; i++) {
      if (used[i]) continue;
      used[i] = 1;
      weight += weights[i];
      moment += weights[i] * rows[i];
    }
    levels.push({ row: moment / weight, weight });
  }
  return levels.sort((a, b) => a.row - b.row);
}

/** Gathers votes into levels: the heaviest neighbourhood first, each vote used once. Top to bottom. */
export function tally(votes: readonly Vote[], reach: number): Vote[] {
  const sorted = votes.toSorted((a, b) => a.row - b.row);
  return gather(
    new Float64Array(sorted.map(({ row }) => row)),
    new Float64Array(sorted.map(({ weight }) => weight)),
    reach,
  );
}

/** With one vote for each row. */
export function tallyRows(rows: readonly number[], reach: number): Vote[] {
  return gather(new Float64Array(rows).sort(), new Float64Array(rows.length).fill(1), reach);
}
