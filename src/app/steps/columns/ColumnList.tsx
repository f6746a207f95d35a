import type { KeyboardEvent, ReactElement } from 'react';
import { counted } from '../../../core/counted';
import { inTableOrder } from '../../../core/document/columns';
import type { Column } from '../../../core/document/document';
import { renameColumn, takeOtherNames } from '../../../core/document/edits/columns';
import { ActionButton } from '../../actions';
import { reveal, useView } from '../../canvas/view';
import { DoubtMark } from '../../detect/DoubtsSection';
import { currentDocument, edit, useDocument } from '../../store/project';
import { clickColumn, selectColumns, useSelectedColumns } from '../../tools/columns/columnSelection';
import { KIND_LABELS } from '../../tools/columns/kindLabels';
import { modifiersOf } from '../../tools/tool';
import { Hint, Section, TextField } from '../../ui';
import styles from '../lists.module.css';
import { NameCrop, useNameCrops } from './NameCrop';
import { selectAllAction, useColumnSelecting } from './useColumnSelecting';

const FIELD_STEPS: Record<string, number> = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

/** Screen pixels above and to the right of a baseline's top, where its name is usually printed. */
const NAME_REACH = 60;

function startNaming({ id, start }: Column): void {
  selectColumns([id]);
  const top = currentDocument().frame?.top ?? 0;
  const reach = NAME_REACH / useView.getState().viewport.zoom;
  reveal({ x: start + reach, y: top - reach });
  reveal({ x: start, y: top });
}

function describeKind({ ignored, kind, exaggeration }: Column): string {
  if (ignored) return 'Ignored';
  return `${KIND_LABELS[kind]}${exaggeration === null ? '' : ` ×${exaggeration}`}`;
}

export function ColumnList(): ReactElement | null {
  const columns = useDocument((document) => document.columns);
  const horizontal = useDocument((document) => document.horizontal);
  const selected = useSelectedColumns();
  const list = useColumnSelecting();
  const cropOf = useNameCrops();
  if (columns.length === 0) return null;

  function stepField(event: KeyboardEvent, index: number): void {
    if (!(event.key in FIELD_STEPS)) return;
    event.preventDefault();
    const next = list.current?.querySelectorAll('input')[index + FIELD_STEPS[event.key]];
    next?.focus();
    next?.select();
  }

  return (
    <Section
      title={counted(columns.length, 'column')}
      aside={<ActionButton action={selectAllAction} variant="quiet" />}
    >
      <Hint>Type a name, then Enter for the next.</Hint>
      <ol ref={list} className={`${styles.list} ${styles.scrolling}`} aria-label="Columns">
        {inTableOrder({ columns, horizontal }).map(([index, column], place) => (
          <li key={column.id} className={styles.item} data-selected={selected.includes(column)}>
            <button
              type="button"
              className={styles.number}
              aria-label={`Select column ${index + 1}`}
              aria-pressed={selected.includes(column)}
              onClick={(event) => clickColumn(column.id, modifiersOf(event))}
            >
              {index + 1}
            </button>
            <div>
              <TextField
                label={`Name of column ${index + 1}`}
                hideLabel
                quiet={column.name !== ''}
                placeholder="Name"
                value={column.name}
                onCommit={(name) => edit('Name column', (draft) => renameColumn(draft, column.id, name))}
                onFocus={() => startNaming(column)}
                onKeyDown={(event) => stepField(event, place)}
              />
              <NameCrop crop={cropOf(column.id)} label={`Column ${index + 1} as it is printed`} />
              {column.otherName && (
                <button
                  type="button"
                  className={styles.offer}
                  onClick={() => edit('Take the listed spelling', (draft) => takeOtherNames(draft, [column.id]))}
                >
                  Use “{column.otherName}”
                </button>
              )}
            </div>
            <DoubtMark step="columns" columnId={column.id} />
            <span className={styles.note} title={column.group}>
              {describeKind(column)}
              {column.group && <small>{column.group}</small>}
            </span>
          </li>
        ))}
      </ol>
    </Section>
  );
}
