import type { ReactElement } from 'react';
import { setMetadata } from '../../core/document/edits/metadata';
import type { ExportFormat, MetadataField } from '../../formats/export/format';
import { MAX_PRECISION } from '../../formats/export/options';
import { COORDINATES, type Coordinate, degreesOf, metadataValue } from '../../formats/export/site';
import { PresenceField } from '../steps/samples/PresenceField';
import { edit, useDocument } from '../store/project';
import { Checkbox, NumberField, Select, TextField } from '../ui';
import { choose, useExportChoices } from './choices';
import styles from './ExportDialog.module.css';

const ROWS = [
  { value: 'samples', label: 'Samples' },
  { value: 'pixels', label: 'Every pixel row' },
] as const;
export type Rows = (typeof ROWS)[number]['value'];

const SEPARATORS = [
  { value: 'comma', label: 'Comma' },
  { value: 'semicolon', label: 'Semicolon' },
  { value: 'tab', label: 'Tab' },
] as const;
const MARKS = [
  { value: 'point', label: 'Point (1.5)' },
  { value: 'comma', label: 'Comma (1,5)' },
] as const;
const PRECISIONS = [
  { value: 'auto', label: 'From the scale' },
  ...Array.from({ length: MAX_PRECISION + 1 }, (_, places) => ({ value: `${places}`, label: `${places}` })),
];

function CoordinateField({ coordinate, label }: { coordinate: Coordinate; label: string }): ReactElement {
  const degrees = useDocument((document) => degreesOf(document, coordinate));
  const { key, limit } = COORDINATES[coordinate];
  const set = (value: number): void => edit('Edit metadata', (draft) => setMetadata(draft, key, String(value)));
  return <NumberField label={label} value={degrees} min={-limit} max={limit} onCommit={set} />;
}

function MetadataTextField({ field: { key, label, example } }: { field: MetadataField }): ReactElement {
  const value = useDocument((document) => metadataValue(document, key) ?? '');
  const set = (text: string): void => edit('Edit metadata', (draft) => setMetadata(draft, key, text.trim()));
  return <TextField label={label} placeholder={`e.g. ${example}`} value={value} onCommit={set} />;
}

interface OptionFieldsProps {
  format: ExportFormat;
  rows: Rows;
  onRows(rows: Rows): void;
}

/** Only those that change the chosen export. The presence value and the metadata are kept in the project. */
export function OptionFields({ format, rows, onRows }: OptionFieldsProps): ReactElement {
  const { separator, decimalMark, precision, metadataLines, bom } = useExportChoices();
  const takes = new Set(format.options);
  return (
    <>
      <div className={styles.fields}>
        {format.needs === 'values' && <Select label="Levels" value={rows} options={ROWS} onChange={onRows} />}
        {takes.has('precision') && (
          <Select
            label="Decimal places"
            value={`${precision ?? 'auto'}`}
            options={PRECISIONS}
            onChange={(places) => choose({ precision: places === 'auto' ? null : Number(places) })}
          />
        )}
        {format.needs === 'values' && <PresenceField label="Presence mark as" />}
        {takes.has('separator') && (
          <Select
            label="Separator"
            value={separator}
            options={SEPARATORS}
            onChange={(one) => choose({ separator: one })}
          />
        )}
        {takes.has('decimalMark') && (
          <Select
            label="Decimal mark"
            value={decimalMark}
            options={MARKS}
            onChange={(one) => choose({ decimalMark: one })}
          />
        )}
        {format.needsPosition && <CoordinateField coordinate="latitude" label="Latitude (° north)" />}
        {format.needsPosition && <CoordinateField coordinate="longitude" label="Longitude (° east)" />}
        {format.metadataFields?.map((field) => (
          <MetadataTextField key={field.key} field={field} />
        ))}
      </div>
      <div className={styles.switches}>
        {takes.has('metadataLines') && (
          <Checkbox
            label="Metadata lines at the top"
            checked={metadataLines}
            onChange={(on) => choose({ metadataLines: on })}
          />
        )}
        {takes.has('bom') && (
          <Checkbox label="Mark as UTF-8, for accents in Excel" checked={bom} onChange={(on) => choose({ bom: on })} />
        )}
      </div>
    </>
  );
}
