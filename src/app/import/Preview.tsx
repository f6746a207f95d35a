import type { ReactElement } from 'react';
import type { Cell } from '../../formats/tables/sheet';
import styles from './TableDialog.module.css';

const SHOWN_ROWS = 200;
const SHOWN_COLUMNS = 30;

/** The first of the rows is the headings. */
export function Preview({ label, rows }: { label: string; rows: readonly (readonly Cell[])[] }): ReactElement {
  const [head, ...body] = rows.slice(0, SHOWN_ROWS + 1).map((cells) => cells.slice(0, SHOWN_COLUMNS));
  return (
    <div role="region" aria-label={label} tabIndex={0} className={styles.preview}>
      <table>
        <thead>
          <tr>
            {head.map((cell, column) => (
              <th key={column}>{cell}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {body.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
