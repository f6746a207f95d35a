import type { CellReading, Reading, SampleReading } from '../src/core/document/reading';

/** A reading on its way to the page, which would stall if it had to take in an object for each of 50,000 cells. */
export interface PackedReading extends Omit<Reading, 'samples'> {
  samples: (Omit<SampleReading, 'cells'> & {
    /** By series, the cells that hold more than their two numbers. */
    others: Map<number, CellReading>;
  })[];
  /** `x` and `uncertainty` of each cell, sample by sample. */
  numbers: Float64Array;
}

const PLAIN_FIELDS = 4;

function isPlain(cell: CellReading): boolean {
  return !cell.occurrence && cell.flags.length === 0 && Object.keys(cell).length === PLAIN_FIELDS;
}

export function packReading(reading: Reading): PackedReading {
  const numbers = new Float64Array(2 * reading.samples.length * reading.series.length);
  let at = 0;
  const samples = reading.samples.map(({ cells, ...sample }) => {
    const others = new Map<number, CellReading>();
    cells.forEach((cell, index) => {
      numbers[at++] = cell.x;
      numbers[at++] = cell.uncertainty;
      if (!isPlain(cell)) others.set(index, cell);
    });
    return { ...sample, others };
  });
  return { ...reading, samples, numbers };
}

export function unpackReading({ numbers, samples, ...rest }: PackedReading): Reading {
  const cellsOf = (others: Map<number, CellReading>, row: number): CellReading[] =>
    rest.series.map((_, index) => {
      const at = 2 * (row * rest.series.length + index);
      return others.get(index) ?? { x: numbers[at], uncertainty: numbers[at + 1], occurrence: false, flags: [] };
    });
  return {
    ...rest,
    samples: samples.map(({ others, ...sample }, row) => ({ ...sample, cells: cellsOf(others, row) })),
  };
}
