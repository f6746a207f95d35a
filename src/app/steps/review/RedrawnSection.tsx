import { ImageDown } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { Table } from '../../../core/table/table';
import { writeSvg } from '../../../formats/plot/writeSvg';
import { isShown, REDRAWN_LAYER, showLayer, useLayers } from '../../canvas/layers';
import { exportPlot, svgAddress } from '../../export/exportPlot';
import { useDocument } from '../../store/project';
import { Button, Dialog, Hint, notifyError, Section, Segmented } from '../../ui';
import styles from './Review.module.css';

const PLACES = [
  { value: 'off', label: 'Off' },
  { value: 'over', label: 'Over' },
  { value: 'beside', label: 'Beside' },
] as const;

function SaveDialog({ table, onClose }: { table: Table; onClose: () => void }): ReactElement {
  const document = useDocument((whole) => whole);
  const address = useMemo(() => svgAddress(writeSvg(document, table).svg), [document, table]);
  const footer = (
    <>
      <Button onClick={onClose}>Close</Button>
      <Button onClick={() => void exportPlot('png').catch(notifyError)}>Save as PNG</Button>
      <Button variant="primary" onClick={() => void exportPlot('svg').catch(notifyError)}>
        Save as SVG
      </Button>
    </>
  );
  return (
    <Dialog title="Redrawn diagram" wide onClose={onClose} footer={footer}>
      <img className={styles.plot} src={address} alt="The table drawn as a diagram" />
    </Dialog>
  );
}

export function RedrawnSection({ table }: { table: Table }): ReactElement {
  const [saving, setSaving] = useState(false);
  const place = useLayers((layers) =>
    layers.beside ? 'beside' : isShown(layers, 'review', REDRAWN_LAYER) ? 'over' : 'off',
  );
  const [problem] = table.problems;
  function move(to: typeof place): void {
    showLayer('review', REDRAWN_LAYER, to === 'over');
    useLayers.setState({ beside: to === 'beside' });
  }
  return (
    <Section
      title="Redrawn diagram"
      aside={
        <Button variant="quiet" icon={ImageDown} disabled={!!problem} onClick={() => setSaving(true)}>
          Save…
        </Button>
      }
    >
      <Segmented label="Place of the redrawn diagram" hideLabel value={place} options={PLACES} onChange={move} />
      {problem && <Hint tone="warning">{problem}</Hint>}
      {saving && !problem && <SaveDialog table={table} onClose={() => setSaving(false)} />}
    </Section>
  );
}
