/** One column's evidence for a sample. */
export interface Vote {
  row: number;
  weight: number;
}

/** Gathers votes into levels: the heaviest neighbourhood first, each vote used once. Top to bottom. */
export function tally(votes: readonly Vote[], reach: number): Vote[] {
  const sorted = votes.toSorted((a, b) => a.row - b.row);
  // The votes within reach of each one run from `firsts` up to `ends`.
  const firsts = new Int32Array(sorted.length);
  const ends = new Int32Array(sorted.length);
  const density = new Float64Array(sorted.length);
  for (let index = 0, first = 0, end = 0; index < sorted.length; index++) {
    const { row } = sorted[index];
    while (row - sorted[first].row > reach) first++;
    while (end < sorted.length && sorted[end].row - row <= reach) end++;
    firsts[index] = first;
    ends[index] = end;
    for (let i = first; i < end; i++)
      density[index] += sorted[i].weight * (1 - Math.abs(sorted[i].row - row) / (2 * reach));
  }
  const used = new Uint8Array(sorted.length);
  const levels: Vote[] = [];
  for (const index of [...sorted.keys()].sort((a, b) => density[b] - density[a])) {
    if (used[index]) continue;
    let weight = 0;
    let moment = 0;
    for (let i = firsts[index]; i < ends[index]; i++) {
      if (used[i]) continue;
      used[i] = 1;
      weight += sorted[i].weight;
      moment += sorted[i].weight * sorted[i].row;
    }
    levels.push({ row: moment / weight, weight });
  }
  return levels.sort((a, b) => a.row - b.row);
}

/** With one vote for each row. */
export function tallyRows(rows: readonly number[], reach: number): Vote[] {
  return tally(
    rows.map((row) => ({ row, weight: 1 })),
    reach,
  );
}
