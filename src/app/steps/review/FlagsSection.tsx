import { Check, ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactElement, useMemo, useRef } from 'react';
import { counted } from '../../../core/counted';
import { drawnY } from '../../../core/document/drawnLevels';
import { acceptCells, reopenAccepted } from '../../../core/document/edits/review';
import { correctCell } from '../../../core/document/edits/samples';
import { FLAG_REASONS } from '../../../core/document/reading';
import { seriesHeading, type Table } from '../../../core/table/table';
import { type Action, ActionButton, useActions } from '../../actions';
import { zoomOn } from '../../canvas/view';
import { useDerived } from '../../store/derived';
import { edit } from '../../store/project';
import { spreadText } from '../../table/cellText';
import { activateCell, useActiveTarget } from '../../tools/samples/activeSample';
import { Button, Hint, Menu, NumberField, Row, Section } from '../../ui';
import { rounded } from '../../ui/numberText';
import { type FlaggedCell, flaggedCells, flaggedOnlyFor, neighbourOf } from './flaggedCells';
import styles from './Review.module.css';

function goTo(table: Table, place: FlaggedCell | undefined): void {
  if (!place) return;
  activateCell(place.row.id, place.seriesId);
  zoomOn({ x: place.cell.x, y: drawnY(table.series[place.series], place.row.y) });
}

export function FlagsSection({ table }: { table: Table }): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const flagged = useMemo(() => flaggedCells(table), [table]);
  const accepted = useMemo(
    () => table.rows.flatMap(({ cells }) => cells.filter((one) => one.accepted)).length,
    [table],
  );
  const target = useActiveTarget();
  const index = target?.series ?? null;
  const cell = target && index !== null ? target.row.cells[index] : null;
  const place = flagged.findIndex(({ row, series }) => row.id === target?.row.id && series === index);

  /** The table is read afresh, since an edit has just changed it. */
  function step(direction: 1 | -1): void {
    const now = useDerived.getState().table ?? table;
    goTo(now, neighbourOf(flaggedCells(now), target, direction));
  }
  function accept(cells: readonly FlaggedCell[]): void {
    edit(`Accept ${counted(cells.length, 'value')}`, (draft) => acceptCells(draft, cells));
    step(1);
  }
  function correct(value: number): void {
    if (!target || index === null) return;
    edit('Edit value', (draft) => correctCell(draft, target.row, table.series[index].id, { type: 'value', value }));
  }

  const any = flagged.length > 0;
  const [previous, next, acceptOne, type]: Action[] = [
    {
      id: 'previous-flag',
      label: 'Previous flagged value',
      icon: ChevronLeft,
      keys: ['Shift+N'],
      enabled: any,
      run: () => step(-1),
    },
    { id: 'next-flag', label: 'Next flagged value', icon: ChevronRight, keys: ['n'], enabled: any, run: () => step(1) },
    {
      id: 'accept',
      label: 'Accept',
      icon: Check,
      keys: ['y'],
      enabled: place >= 0,
      run: () => accept([flagged[place]]),
    },
    { id: 'correct', label: 'Correct the value', keys: ['c'], enabled: !!cell, run: () => field.current?.select() },
  ];
  useActions([previous, next, acceptOne, type]);

  const alike = flaggedOnlyFor(flagged, cell?.flags ?? []);
  const inColumn = flagged.filter(({ series }) => series === index);
  const many: Action[] = [
    { id: 'accept-reason', label: `All ${alike.length} with this reason`, run: () => accept(alike) },
    { id: 'accept-column', label: `All ${inColumn.length} in this column`, run: () => accept(inColumn) },
  ];
  const progress = place >= 0 ? `${place + 1} of ${flagged.length}` : `${flagged.length} left`;

  return (
    <Section
      title="Flagged values"
      aside={
        <span className={styles.stepper}>
          <span aria-live="polite">{progress}</span>
          <ActionButton action={previous} iconOnly />
          <ActionButton action={next} iconOnly />
        </span>
      }
    >
      {target && cell && index !== null ? (
        <>
          <NumberField
            ref={field}
            label={`${seriesHeading(table.series[index])}${target.row.depth === null ? '' : ` at ${rounded(target.row.depth)}`}`}
            value={cell.value === null || cell.edited ? cell.value : Number(rounded(cell.value))}
            unit={spreadText(cell)}
            disabled={cell.value === null}
            onCommit={correct}
            onKeyDown={({ key, currentTarget }) => {
              if (key !== 'Enter' && key !== 'Escape') return;
              // Leaving the field gives the keys back, but would commit text that is still in it.
              setTimeout(() => currentTarget.blur());
              if (key === 'Enter' && place >= 0) step(1);
            }}
          />
          {cell.flags.map((flag) => (
            <Hint key={flag} tone="warning">
              {FLAG_REASONS[flag]}
            </Hint>
          ))}
          {place >= 0 ? (
            <Row>
              <ActionButton action={acceptOne} variant="primary" />
              <Menu trigger={<Button>Accept many…</Button>} actions={many} />
            </Row>
          ) : (
            <Hint>
              {cell.edited ? 'Corrected by hand.' : cell.accepted ? 'Accepted.' : 'This value is not flagged.'}
            </Hint>
          )}
        </>
      ) : (
        any && (
          <Button variant="primary" onClick={() => step(1)}>
            Check {counted(flagged.length, 'value')}
          </Button>
        )
      )}
      {any ? (
        <Hint>
          <kbd>N</kbd> next, <kbd>Shift+N</kbd> previous, <kbd>Y</kbd> accept, <kbd>C</kbd> correct, or drag the point.
        </Hint>
      ) : (
        <Hint>No flags are left. They do not catch every error, so compare the redrawn diagram too.</Hint>
      )}
      {2 * flagged.length > table.rows.length * table.series.length && (
        <Hint tone="warning">
          Most values are flagged. Check “Drawn as” in the Columns step. If that is right, the picture may be too coarse
          to tell its samples apart.
        </Hint>
      )}
      {accepted > 0 && (
        <Button variant="quiet" onClick={() => edit('Flag accepted values again', reopenAccepted)}>
          Flag {counted(accepted, 'accepted value')} again
        </Button>
      )}
    </Section>
  );
}
