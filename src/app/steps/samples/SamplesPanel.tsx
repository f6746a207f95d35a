import { RotateCcw } from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';
import { counted } from '../../../core/counted';
import { resetSamples } from '../../../core/document/edits/samples';
import { PALETTE } from '../../canvas/palette';
import { useDerived } from '../../store/derived';
import { edit, useDocument } from '../../store/project';
import { Button, Hint, Section } from '../../ui';
import { Prerequisite } from '../Prerequisite';
import { ActiveCellSection } from './ActiveCellSection';
import { ImportedSection } from './ImportedSection';
import { MethodSection } from './MethodSection';
import { MissingSamplesSection } from './MissingSamplesSection';
import styles from './SamplesPanel.module.css';
import { SamplingSection } from './SamplingSection';
import { TallBarsSection } from './TallBarsSection';
import { ZonesSection } from './ZonesSection';

const CROSS =
  'polygon(35% 0, 65% 0, 65% 35%, 100% 35%, 100% 65%, 65% 65%, 65% 100%, 35% 100%, 35% 65%, 0 65%, 0 35%, 35% 35%)';

const LEGEND: { label: string; swatch: CSSProperties }[] = [
  { label: 'Traced curve', swatch: { background: PALETTE.curve, height: 2 } },
  { label: 'Value', swatch: { background: PALETTE.layout, borderRadius: '50%' } },
  { label: 'Flagged', swatch: { background: PALETTE.attention, rotate: '45deg' } },
  { label: 'Set by you', swatch: { background: PALETTE.edited } },
  { label: 'Presence mark', swatch: { background: PALETTE.presence, clipPath: CROSS, scale: '1.3' } },
  { label: 'Zone boundary', swatch: { borderTop: `2px dashed ${PALETTE.zone}`, height: 2 } },
];

export function SamplesPanel(): ReactElement {
  const count = useDerived(({ table }) => table?.rows.length);
  const edited = useDocument(({ samples }) => samples.pinned.length + samples.dismissed.length > 0);
  return (
    <Prerequisite needs="columns">
      <ImportedSection />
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
      <TallBarsSection />
      <MissingSamplesSection />
      <SamplingSection />
      <ZonesSection />
      <MethodSection />
    </Prerequisite>
  );
}
