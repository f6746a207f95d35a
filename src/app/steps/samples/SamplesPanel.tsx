import { RotateCcw } from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';
import { resetSamples } from '../../../core/project/edits/samples';
import { PALETTE } from '../../canvas/palette';
import { useDerived } from '../../store/derived';
import { edit, useDocument } from '../../store/project';
import { Button, Hint, Section } from '../../ui';
import { Prerequisite } from '../Prerequisite';
import { counted } from '../step';
import { ActiveCellSection } from './ActiveCellSection';
import styles from './SamplesPanel.module.css';

const LEGEND: { label: string; swatch: CSSProperties }[] = [
  { label: 'Traced curve', swatch: { background: PALETTE.curve, height: 2 } },
  { label: 'Value', swatch: { background: PALETTE.layout, borderRadius: '50%' } },
  { label: 'Doubtful', swatch: { background: PALETTE.attention, rotate: '45deg' } },
  { label: 'Set by you', swatch: { background: PALETTE.edited } },
];

export function SamplesPanel(): ReactElement {
  const count = useDerived(({ table }) => table?.rows.length);
  const edited = useDocument(({ samples }) => samples.pinned.length + samples.dismissed.length > 0);
  return (
    <Prerequisite needs="columns">
      <Section title={count === undefined ? 'Reading the diagram…' : counted(count, 'sample')}>
        <Hint>Check that each point sits on a corner of its curve. Correct it on the picture or in the table.</Hint>
        <ul className={styles.legend}>
          {LEGEND.map(({ label, swatch }) => (
            <li key={label}>
              <span style={swatch} />
              {label}
            </li>
          ))}
        </ul>
        {edited && (
          <Button icon={RotateCcw} onClick={() => edit('Discard sample edits', resetSamples)}>
            Discard all sample edits
          </Button>
        )}
      </Section>
      <ActiveCellSection />
    </Prerequisite>
  );
}
