import { WandSparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../../core/counted';
import { columnName } from '../../../core/document/columns';
import { setSumColumns } from '../../../core/document/edits/review';
import type { Table } from '../../../core/table/table';
import {
  FULL_SUM,
  guessSumColumns,
  missesFullSum,
  type RowSum,
  rowSums,
  SUM_TOLERANCE,
} from '../../../core/table/tableSums';
import { fitFrame } from '../../canvas/view';
import { currentDocument, edit, useDocument } from '../../store/project';
import { activateCell } from '../../tools/samples/activeSample';
import { Button, Checkbox, Hint, notify, Row, Section } from '../../ui';
import { rounded } from '../../ui/numberText';
import styles from './Review.module.css';

/** When more samples than this are off, the cause is a column or a scale, not the samples. */
const MOST_LISTED = 8;

function choose(columnIds: readonly string[]): void {
  edit('Choose the columns of the sum', (draft) => setSumColumns(draft, columnIds));
}

function guess(table: Table): void {
  const ids = guessSumColumns(table);
  if (ids.length === 0) return notify('No column with a scale holds percentages.');
  choose(ids);
  notify(`The sum comes nearest to 100% with ${counted(ids.length, 'column')}. Check that against the publication.`);
}

function showRow({ row }: RowSum): void {
  const { frame } = currentDocument();
  activateCell(row.id, null);
  if (frame) fitFrame(frame);
}

function Sums({ sums }: { sums: readonly RowSum[] }): ReactElement {
  const off = sums.filter(missesFullSum).sort((a, b) => Math.abs(b.sum - FULL_SUM) - Math.abs(a.sum - FULL_SUM));
  const sorted = sums.map(({ sum }) => sum).sort((a, b) => a - b);
  return (
    <>
      <p>
        Sums run from {sorted[0].toFixed(1)} to {sorted[sorted.length - 1].toFixed(1)}%.{' '}
        {off.length === 0 ? 'All are within' : `${off.length} of ${sums.length} are not within`} {SUM_TOLERANCE} of 100.
      </p>
      {off.length > 0 && (
        <ul className={styles.sums} aria-label="Samples furthest from 100%">
          {off.slice(0, MOST_LISTED).map((one) => (
            <li key={one.row.id}>
              <Button variant="quiet" onClick={() => showRow(one)}>
                {one.row.depth === null ? 'Sample' : `At ${rounded(one.row.depth)}`}{' '}
                <strong>{one.sum.toFixed(1)}%</strong>
              </Button>
            </li>
          ))}
        </ul>
      )}
      {off.length > sums.length / 2 && (
        <Hint>Most are off: check the columns and their scales. Many diagrams also leave out rare taxa.</Hint>
      )}
    </>
  );
}

export function SumSection({ table }: { table: Table }): ReactElement {
  const document = useDocument((whole) => whole);
  const columns = document.columns
    .map((column, index) => ({ ...column, name: columnName(document, index) }))
    .filter(({ ignored }) => !ignored);
  const chosen = columns.filter(({ inSum }) => inSum).map(({ id }) => id);
  const sums = rowSums(table);
  const lacking =
    chosen.length > 0 ? 'A column of the sum has no scale yet.' : 'Choose the columns that add up to 100%.';
  return (
    <Section
      title="Row sums"
      aside={
        <Button variant="quiet" icon={WandSparkles} onClick={() => guess(table)}>
          Guess columns
        </Button>
      }
    >
      {sums.length > 0 ? <Sums sums={sums} /> : <Hint>{lacking}</Hint>}
      <details className={styles.members}>
        <summary>
          {chosen.length} of {counted(columns.length, 'column')} in the sum
        </summary>
        <Row>
          <Button onClick={() => choose(columns.map(({ id }) => id))}>All</Button>
          <Button onClick={() => choose([])}>None</Button>
        </Row>
        {columns.map(({ id, name, inSum }) => (
          <Checkbox
            key={id}
            label={name}
            checked={inSum}
            onChange={(checked) => choose(checked ? [...chosen, id] : chosen.filter((other) => other !== id))}
          />
        ))}
      </details>
    </Section>
  );
}
