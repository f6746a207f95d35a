import { type RefObject, useEffect } from 'react';
import { create } from 'zustand';
import { counted } from '../../core/counted';
import { InputError } from '../../core/inputError';
import { useDerived } from '../store/derived';
import { edit } from '../store/project';
import { currentSelection } from '../tools/samples/selection';
import { notify, notifyError } from '../ui';
import { copyText } from './clipboardText';
import { pasteInto } from './paste';

/** A spreadsheet that expects commas takes 12.5 for a date. The browser's language is the first guess at that. */
export const useDecimalComma = create<boolean>(() => (0.5).toLocaleString().includes(','));

function copy(data: DataTransfer): void {
  const [{ table }, selection] = [useDerived.getState(), currentSelection()];
  if (!table || selection.rows.length === 0) return;
  data.setData('text/plain', copyText(table, selection, { headings: false, decimalComma: useDecimalComma.getState() }));
}

/** The selection, or the whole table if no more than a cell is selected. */
export function copyWithHeadings(): void {
  const [{ table }, selection] = [useDerived.getState(), currentSelection()];
  if (!table) return;
  const several = selection.rows.length * (selection.series.length + Number(selection.depths)) > 1;
  const cells = several
    ? { ...selection, series: selection.series.length > 0 ? selection.series : table.series }
    : table;
  const text = copyText(
    table,
    { ...cells, depths: true },
    { headings: true, decimalComma: useDecimalComma.getState() },
  );
  // Pages served over plain HTTP have no `navigator.clipboard`.
  Promise.resolve()
    .then(() => navigator.clipboard.writeText(text))
    .then(
      () => notify(`Copied ${counted(cells.rows.length, 'row')} with headings.`),
      () => notify('The browser did not allow copying. Select the cells and use its own Copy command.'),
    );
}

function paste(data: DataTransfer): void {
  const { table } = useDerived.getState();
  if (!table) return;
  try {
    edit('Paste', (draft) => {
      const text = data.getData('text/plain');
      const { changed, empty } = pasteInto(draft, table, currentSelection(), text, useDecimalComma.getState());
      notify(
        `Pasted: ${counted(changed, 'cell')} changed${empty > 0 ? `, ${counted(empty, 'empty cell')} skipped` : ''}.`,
      );
    });
  } catch (error) {
    notifyError(error instanceof InputError ? new InputError(`Nothing was pasted. ${error.message}`) : error);
  }
}

/** Browsers differ in where they send these events when no text is selected, so they are caught on the document. */
export function useGridClipboard(grid: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    function handle(event: ClipboardEvent): void {
      const data = event.clipboardData;
      if (!data || document.activeElement !== grid.current) return;
      // A pasted picture is for the page to open.
      if (event.type === 'paste' && !data.types.includes('text/plain')) return;
      event.preventDefault();
      event.stopPropagation();
      (event.type === 'paste' ? paste : copy)(data);
    }
    const listening = new AbortController();
    for (const type of ['copy', 'paste'] as const)
      document.addEventListener(type, handle, { signal: listening.signal });
    return () => listening.abort();
  }, [grid]);
}
