import { ArrowDown, ArrowUp, Layers, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../../core/counted';
import type { Column } from '../../../core/document/document';
import { changeLayer, deleteLayer, moveLayer, setLayerSeeds } from '../../../core/document/edits/layers';
import { findToEdit } from '../../engine';
import { edit } from '../../store/project';
import { chooseTool } from '../../tools';
import { pickLayerTool } from '../../tools/columns/layerTool';
import { Button, Hint, IconButton, notify, notifyError, Row, Section, TextField } from '../../ui';
import styles from '../lists.module.css';

export function LayerList({ column: { id, kind, layers } }: { column: Column }): ReactElement {
  const [finding, setFinding] = useState(false);

  async function find(): Promise<void> {
    setFinding(true);
    try {
      const seeds = await findToEdit('layerSeeds', { columnId: id });
      if (seeds.length === 0) notify('No layers were found. Pick them by clicking in each.');
      else edit('Find layers', (draft) => setLayerSeeds(draft, id, seeds));
    } catch (error) {
      notifyError(error);
    } finally {
      setFinding(false);
    }
  }

  const move = (index: number, to: number): void => edit('Reorder layers', (draft) => moveLayer(draft, id, index, to));
  return (
    <Section title={layers.length === 0 ? 'Layers' : counted(layers.length, 'layer')}>
      <Row>
        <Button
          variant={layers.length === 0 ? 'primary' : 'normal'}
          icon={Layers}
          disabled={finding}
          onClick={() => void find()}
        >
          Find layers
        </Button>
        <Button icon={pickLayerTool.icon} onClick={() => chooseTool(pickLayerTool)}>
          Pick by hand
        </Button>
      </Row>
      <Hint>
        {kind === 'lines'
          ? 'Each curve is a layer, and a series of the table. They are told apart by colour, marker or dash.'
          : 'From the baseline outwards. The table gives each layer’s thickness.'}
      </Hint>
      <ol className={styles.list} aria-label="Layers">
        {layers.map((layer, index) => (
          <li key={layer.id} className={styles.item}>
            <span className={styles.number}>{index + 1}</span>
            <TextField
              label={`Name of layer ${index + 1}`}
              hideLabel
              placeholder="Name"
              value={layer.name}
              onCommit={(name) => edit('Name layer', (draft) => changeLayer(draft, id, index, { name: name.trim() }))}
            />
            <IconButton
              icon={ArrowUp}
              label={`Move layer ${index + 1} inwards`}
              disabled={index === 0}
              onClick={() => move(index, index - 1)}
            />
            <IconButton
              icon={ArrowDown}
              label={`Move layer ${index + 1} outwards`}
              disabled={index === layers.length - 1}
              onClick={() => move(index, index + 1)}
            />
            <IconButton
              icon={Trash2}
              label={`Delete layer ${index + 1}`}
              onClick={() => edit('Delete layer', (draft) => deleteLayer(draft, id, index))}
            />
          </li>
        ))}
      </ol>
    </Section>
  );
}
