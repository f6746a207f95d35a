import { FileSpreadsheet } from 'lucide-react';
import { type ReactElement, useId, useMemo, useState } from 'react';
import { InputError, messageOf } from '../../core/inputError';
import type { TableChoices } from '../../formats/tables/numbers';
import { findNumberTable } from '../../formats/tables/numberTable';
import { checkTableSize, readSheets } from '../../formats/tables/readSheets';
import { type Cell, type Purpose, type Sheet, widthOf } from '../../formats/tables/sheet';
import { chooseFile } from '../export/files';
import { Button, Dialog, Hint, Select } from '../ui';
import { Field } from '../ui/Field';
import fields from '../ui/fields.module.css';
import { ChoiceFields } from './ChoiceFields';
import { Preview } from './Preview';
import styles from './TableDialog.module.css';

export interface TableResult {
  /** Those that were read, whoever chose them. */
  columns: TableChoices;
  /** Headings, then rows. */
  preview: Cell[][];
  summary: string;
  warnings?: (string | null)[];
  apply(): void;
}

interface TableDialogProps {
  title: string;
  purpose: Purpose;
  pasteLabel: string;
  help: string;
  button: string;
  /** An InputError is shown in place of the result. */
  read(this: void, sheet: Sheet, choices: TableChoices): TableResult;
  onClose(this: void): void;
}

/** Pasted text, a file's bytes, or why the file was not read. */
type Source = { name: string; content: string | Uint8Array | InputError };

function attempt<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function headingsOf(sheet: Sheet, purpose: Purpose): string[] {
  const found = purpose === 'names' ? null : attempt(() => findNumberTable(sheet));
  return found && !(found instanceof InputError) ? found.headings : sheet.rows[0].cells.map(String);
}

function asSaved({ rows }: Sheet): Cell[][] {
  const numbers = Array.from({ length: widthOf(rows) }, (_, column) => column + 1);
  return [['Line', ...numbers], ...rows.map(({ line, cells }) => [line, ...cells])];
}

/** Takes a table from a file or the clipboard, and shows what it gives before anything changes. */
export function TableDialog({
  title,
  purpose,
  pasteLabel,
  help,
  button,
  read,
  onClose,
}: TableDialogProps): ReactElement {
  const id = useId();
  const [{ name, content }, setSource] = useState<Source>({ name: '', content: '' });
  const [sheetIndex, setSheetIndex] = useState(0);
  const [choices, setChoices] = useState<TableChoices>({});
  const parsed = useMemo(() => {
    if (content === '') return [];
    return content instanceof InputError ? content : attempt(() => readSheets(content, purpose));
  }, [content, purpose]);
  const sheets = parsed instanceof InputError ? [] : parsed;
  const sheet = sheets.at(sheetIndex);
  const outcome = sheet && attempt(() => read(sheet, choices));
  const problem = [parsed, outcome].find((one) => one instanceof InputError);
  const result = outcome instanceof InputError ? undefined : outcome;

  function showSheet(index: number): void {
    setSheetIndex(index);
    setChoices({});
  }

  function show(source: Source): void {
    setSource(source);
    showSheet(0);
  }

  async function load(file: File): Promise<void> {
    try {
      checkTableSize(file.size);
      show({ name: file.name, content: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      show({ name: file.name, content: new InputError(messageOf(error)) });
    }
  }

  function apply(): void {
    result?.apply();
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!result} onClick={apply}>
        {button}
      </Button>
    </>
  );
  return (
    <Dialog wide title={title} onClose={onClose} footer={footer}>
      <Hint>{help}</Hint>
      <div className={styles.halves}>
        <div className={styles.half}>
          {typeof content === 'string' ? (
            <Field id={id} label={pasteLabel}>
              <textarea
                id={id}
                className={fields.input}
                rows={12}
                placeholder="Paste from a spreadsheet, or type"
                value={content}
                onChange={(event) => show({ name: '', content: event.target.value })}
              />
            </Field>
          ) : (
            <>
              <strong>{name}</strong>
              {sheet && <Preview label="The file" rows={asSaved(sheet)} />}
              <Button onClick={() => show({ name: '', content: '' })}>Paste instead</Button>
            </>
          )}
          <Button icon={FileSpreadsheet} onClick={() => chooseFile('', load)}>
            Choose a CSV, TSV or XLSX file…
          </Button>
        </div>
        <div className={styles.half}>
          {sheets.length > 1 && (
            <Select
              label="Sheet"
              value={String(sheetIndex)}
              options={sheets.map((one, index) => ({ value: String(index), label: one.name }))}
              onChange={(index) => showSheet(Number(index))}
            />
          )}
          {sheet && (
            <ChoiceFields
              sheet={sheet}
              purpose={purpose}
              headings={headingsOf(sheet, purpose)}
              choices={{ ...result?.columns, ...choices }}
              onChange={(change) => setChoices({ ...choices, ...change })}
            />
          )}
          {problem && (
            <span role="alert" className={fields.problem}>
              {problem.message}
            </span>
          )}
          {result && <Hint>{result.summary}</Hint>}
          {result?.warnings?.filter(Boolean).map((warning) => (
            <Hint key={warning} tone="warning">
              {warning}
            </Hint>
          ))}
          {result && <Preview label="Preview" rows={result.preview} />}
          {!result && !problem && <Hint>What the table gives appears here, before anything changes.</Hint>}
        </div>
      </div>
    </Dialog>
  );
}
