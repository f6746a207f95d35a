import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { ShownPreview } from '../../../workers/tasks/export';
import type { Sheet } from '../../formats/export/format';
import { Segmented } from '../ui';
import styles from './ExportDialog.module.css';

/** It scrolls, so the keyboard must reach it. */
const PANE = { className: styles.pane, role: 'region', 'aria-label': 'Preview', tabIndex: 0 };

function Sheets({ sheets }: { sheets: Sheet[] }): ReactElement {
  const [chosen, setChosen] = useState('');
  const { name, grid } = sheets.find((sheet) => sheet.name === chosen) ?? sheets[0];
  const tabs = sheets.map((sheet) => ({ value: sheet.name, label: sheet.name }));
  return (
    <>
      <div {...PANE}>
        <table>
          <tbody>
            {grid.map((fields, row) => (
              <tr key={row}>
                {fields.map((field, column) => (
                  <td key={column} data-number={typeof field === 'number'}>
                    {String(field ?? '')}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {sheets.length > 1 && <Segmented label="Sheet" hideLabel value={name} options={tabs} onChange={setChosen} />}
    </>
  );
}

function Picture({ thumbnail }: { thumbnail: Blob }): ReactElement {
  const image = useRef<HTMLImageElement>(null);
  useEffect(() => {
    const address = URL.createObjectURL(thumbnail);
    image.current?.setAttribute('src', address);
    return () => URL.revokeObjectURL(address);
  }, [thumbnail]);
  return <img ref={image} alt="The cleaned diagram, reduced" />;
}

export function PreviewPane({ preview }: { preview: ShownPreview }): ReactElement {
  if (preview.type === 'sheets') return <Sheets sheets={preview.sheets} />;
  return (
    <div {...PANE}>
      {preview.type === 'text' ? <pre>{preview.text}</pre> : <Picture thumbnail={preview.thumbnail} />}
    </div>
  );
}
