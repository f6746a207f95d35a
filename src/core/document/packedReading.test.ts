import { expect, test } from 'vitest';
import { drawnTable } from '../../testing/drawnTable';
import { packReading, unpackReading } from './packedReading';

test('a reading reaches the page as it was, with its flags, marks, layers and imported lengths', () => {
  const { reading } = drawnTable([{ values: [1.1, 2, 3], flags: [[], ['hidden']] }, { values: [4, NaN, 6] }]);
  Object.assign(reading.samples[0].cells[1], { occurrence: true });
  Object.assign(reading.samples[1].cells[1], { uncertainty: 0.3 });
  Object.assign(reading.samples[2].cells[0], { from: 2 });
  Object.assign(reading.samples[2].cells[1], { importedLength: 0 });
  expect(unpackReading(structuredClone(packReading(reading)))).toStrictEqual(reading);
});
