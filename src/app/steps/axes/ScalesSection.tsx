import type { ReactElement } from 'react';
import { counted } from '../../../core/counted';
import { axisProblem } from '../../../core/document/axis';
import { columnName, inTableOrder } from '../../../core/document/columns';
import type { Column, ProjectDocument } from '../../../core/document/document';
import { scaleOwner, shareScale } from '../../../core/document/edits/scales';
import { sameSubject, subject } from '../../../core/document/subjects';
import { ActionButton } from '../../actions';
import { DoubtMark } from '../../detect/DoubtsSection';
import { edit, useDocument } from '../../store/project';
import { columnsWithoutScale, marksOf } from '../../tools/axes/marks';
import { clickColumn, idsOf, useSelectedColumns } from '../../tools/columns/columnSelection';
import { modifiersOf } from '../../tools/tool';
import { Hint, Section, Select } from '../../ui';
import { selectAllAction, useColumnSelecting } from '../columns/useColumnSelecting';
import styles from '../lists.module.css';

/** The columns whose own scale is complete, as choices. */
export function scaleChoices(document: ProjectDocument): { value: string; label: string }[] {
  return document.columns.flatMap((column, index) =>
    column.scale.type === 'own' && axisProblem(column.scale) === null
      ? { value: column.id, label: columnName(document, index) }
      : [],
  );
}

function describeScale(document: ProjectDocument, column: Column): string {
  if (column.ignored) return 'Ignored';
  const owner = scaleOwner(document, column);
  if (owner !== column) return `as ${columnName(document, document.columns.indexOf(owner))}`;
  const values = marksOf(document, column.id).flatMap(({ value }) => value ?? []);
  return `${Math.min(...values)} to ${Math.max(...values)}`;
}

export function ScalesSection(): ReactElement {
  const document = useDocument((whole) => whole);
  const selected = useSelectedColumns();
  const list = useColumnSelecting();
  const lacking = columnsWithoutScale(document);
  const unread = lacking.filter(({ id }) =>
    document.detection.proposed.some((one) => sameSubject(one, subject('scale', id))),
  ).length;
  const choices = scaleChoices(document);
  return (
    <Section title="Value scales" aside={<ActionButton action={selectAllAction} variant="quiet" />}>
      {unread > 0 && (
        <Hint tone="warning">No scale could be read for {counted(unread, 'column')}. Mark it, or share another’s.</Hint>
      )}
      {choices.length === 0 && (
        <Hint>
          With Scale marks, click a column’s baseline and one of its ticks. The scale serves all selected columns.
        </Hint>
      )}
      {lacking.length > 0 && choices.length > 0 && (
        <Select
          label={`Give ${counted(lacking.length, 'remaining column')} the scale of`}
          placeholder="Choose a column…"
          value={null}
          options={choices}
          onChange={(id) => edit('Share scale', (draft) => shareScale(draft, id, idsOf(lacking)))}
        />
      )}
      <ol ref={list} className={`${styles.list} ${styles.scrolling}`} aria-label="Scales">
        {inTableOrder(document).map(([index, column]) => (
          <li key={column.id} data-selected={selected.includes(column)}>
            <button
              type="button"
              className={styles.item}
              aria-pressed={selected.includes(column)}
              onClick={(event) => clickColumn(column.id, modifiersOf(event))}
            >
              <span className={styles.number}>{index + 1}</span>
              <span className={styles.name}>{columnName(document, index)}</span>
              <DoubtMark step="axes" columnId={column.id} />
              <span className={styles.note} data-tone={lacking.includes(column) ? 'warning' : undefined}>
                {lacking.includes(column) ? 'No scale' : describeScale(document, column)}
              </span>
            </button>
          </li>
        ))}
      </ol>
    </Section>
  );
}
