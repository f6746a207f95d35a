import type { CellReading, Reading, SampleReading } from './reading';

/** A reading on its way to the page or to storage, either of which would stall on an object for each of 50,000 cells. */
export interface PackedReading extends Omit<Reading, 'samples'> {
  samples: (Omit<SampleReading, 'cells'> & {
    /** By the index of their series, what cells hold besides their two numbers. Most hold nothing. */
    others: Partial<Record<string, CellDetails>>;
  })[];
  /** `x` and `uncertainty` of each cell, sample by sample. */
  numbers: Float64Array;
}

export type CellDetails = Omit<CellReading, 'x' | 'uncertainty'>;

const PLAIN_FIELDS = 4;

function isPlain(cell: CellReading): boolean {
  return !cell.occurrence && cell.flags.length === 0 && Object.keys(cell).length === PLAIN_FIELDS;
}

export function packReading(reading: Reading): PackedReading {
  const numbers = new Float64Array(2 * reading.samples.length * reading.series.length);
  let at = 0;
  const samples = reading.samples.map(({ cells, ...sample }) => {
    const others: Record<string, CellDetails> = {};
    cells.forEach((cell, index) => {
      numbers[at++] = cell.x;
      numbers[at++] = cell.uncertainty;
      if (isPlain(cell)) return;
      const { x: _x, uncertainty: _uncertainty, ...details } = cell;
      others[index] = details;
    });
    return { ...sample, others };
  });
  return { ...reading, samples, numbers };
}

export function unpackReading({ numbers, samples, ...rest }: PackedReading): Reading {
  const cellsOf = (others: PackedReading['samples'][number]['others'], row: number): CellReading[] =>
    rest.series.map((_, index) => {
      const at = 2 * (row * rest.series.length + index);
      const cell: CellReading = { x: numbers[at], uncertainty: numbers[at + 1], occurrence: false, flags: [] };
      return Object.assign(cell, others[index]);
    });
  return {
    ...rest,
    samples: samples.map(({ others, ...sample }, row) => ({ ...sample, cells: cellsOf(others, row) })),
  };
}
