import type { ReactElement } from 'react';
import type { DecimalMark, TableChoices } from '../../formats/tables/numbers';
import { type Purpose, type Sheet, widthOf } from '../../formats/tables/sheet';
import { Row, Select } from '../ui';

type ColumnChoice = Exclude<keyof TableChoices, 'decimalMark'>;

const COLUMN_CHOICES: Record<Purpose, [ColumnChoice, string][]> = {
  depths: [['depthColumn', 'Column of depths']],
  ages: [
    ['depthColumn', 'Column of depths'],
    ['ageColumn', 'Column of ages'],
  ],
  names: [['nameColumn', 'Column of names']],
};

const MARKS: { value: DecimalMark | 'shown'; label: string }[] = [
  { value: 'shown', label: 'As the table shows' },
  { value: 'point', label: 'Point: 1,234.5' },
  { value: 'comma', label: 'Comma: 1.234,5' },
];

interface ChoiceFieldsProps {
  sheet: Sheet;
  purpose: Purpose;
  headings: readonly string[];
  /** The user's, over those that the reader made. */
  choices: TableChoices;
  onChange(change: TableChoices): void;
}

export function ChoiceFields({ sheet, purpose, headings, choices, onChange }: ChoiceFieldsProps): ReactElement {
  const options = Array.from({ length: widthOf(sheet.rows) }, (_, column) => ({
    value: String(column),
    label: headings[column] ? `${column + 1}: ${headings[column]}` : `Column ${column + 1}`,
  }));
  return (
    <Row>
      {options.length > 1 &&
        COLUMN_CHOICES[purpose].map(([key, label]) => (
          <Select
            key={key}
            label={label}
            placeholder="Choose…"
            value={choices[key]?.toString() ?? null}
            options={options}
            onChange={(column) => onChange({ [key]: Number(column) })}
          />
        ))}
      {purpose !== 'names' && (
        <Select
          label="Decimal mark"
          value={choices.decimalMark ?? 'shown'}
          options={MARKS}
          onChange={(mark) => onChange({ decimalMark: mark === 'shown' ? undefined : mark })}
        />
      )}
    </Row>
  );
}
