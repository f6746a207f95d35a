import { Check } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { COLUMN_KINDS, type ColumnKind, hasLayers } from '../../core/document/columnKinds';
import { InputError } from '../../core/inputError';
import { setWholeAxis } from '../tools/axes/wholeAxisTool';
import { KIND_LABELS } from '../tools/columns/kindLabels';
import { IconButton, notifyError, Select } from '../ui';
import { parseNumber } from '../ui/parseNumber';
import { type Ends, EndsForm } from './EndsForm';

const FIELDS = ['First tick', 'Last tick'];
const AS_FOUND = 'found';
const KINDS: { value: ColumnKind | typeof AS_FOUND; label: string }[] = [
  { value: AS_FOUND, label: 'Drawn as it looks' },
  ...COLUMN_KINDS.filter((kind) => !hasLayers(kind)).map((value) => ({ value, label: KIND_LABELS[value] })),
];

/** The numbers are typed in the order in which their ticks were clicked. */
export function AxisForm(ends: Ends): ReactElement {
  const { from, to } = ends;
  const [texts, setTexts] = useState(['', '']);
  const [kind, setKind] = useState<ColumnKind | typeof AS_FOUND>(AS_FOUND);

  function commit(): void {
    const values = texts.map((text) => parseNumber(text));
    if (values[0] === values[1]) throw new InputError('The two ticks need different numbers.');
    setWholeAxis({
      span: { start: Math.min(from.x, to.x), end: Math.max(from.x, to.x) },
      y: from.y,
      values: from.x < to.x ? values : values.toReversed(),
      kind: kind === AS_FOUND ? null : kind,
    }).catch(notifyError);
  }

  return (
    <EndsForm {...ends} label="Whole axis" onCommit={commit}>
      {FIELDS.map((label, index) => (
        <input
          key={label}
          aria-label={label}
          placeholder={label}
          autoFocus={index === 0}
          value={texts[index]}
          onChange={(event) => setTexts(texts.with(index, event.target.value))}
        />
      ))}
      <IconButton icon={Check} label="Set the axis" shortcut="Enter" type="submit" />
      <div>
        <Select<typeof kind> label="Drawn as" hideLabel value={kind} options={KINDS} onChange={setKind} />
      </div>
    </EndsForm>
  );
}
