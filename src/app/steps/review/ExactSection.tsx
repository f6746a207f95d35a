import type { ReactElement } from 'react';
import type { Table } from '../../../core/table/table';
import { useDerived } from '../../store/derived';
import { Hint, Section } from '../../ui';

/** Says which series were taken from a vector file's own paths, by naming the smaller group. */
export function ExactSection({ table }: { table: Table }): ReactElement | null {
  const read = useDerived((derived) => derived.reading?.series);
  const exact = table.series.filter(({ id }) => read?.find((one) => one.id === id)?.exact);
  if (exact.length === 0) return null;
  const measured = table.series.filter((one) => !exact.includes(one));
  const list = (series: Table['series']): string => series.map(({ name }) => name).join(', ');
  return (
    <Section title="Exact from the file">
      <Hint>
        {measured.length === 0
          ? 'Every series is taken from the file’s own points.'
          : exact.length < measured.length
            ? `Taken from the file’s own points: ${list(exact)}. The others are measured from pixels.`
            : `Measured from pixels: ${list(measured)}. The others are taken from the file’s own points.`}
      </Hint>
    </Section>
  );
}
