import { Layers } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import { useActions } from '../actions';
import { useFocus } from '../store/focus';
import { Button, Checkbox, IconButton } from '../ui';
import styles from './LayerControl.module.css';
import { INK_LAYER, isShown, type LayerEntry, PICTURE_LAYER, REDRAWN_LAYER, showLayer, useLayers } from './layers';
import { OVERLAYS } from './overlays';

/** Overlays that are worth seeing in any step. The others belong to the tools of their own. */
const EVERYWHERE = new Set(['frame-outline', 'columns', 'curves', 'samples', 'zones', REDRAWN_LAYER.id]);
/** The outline of a drag in progress is no layer of the diagram. */
const UNLISTED = 'marquee';

function LayerRow({ entry }: { entry: LayerEntry }): ReactElement {
  const { id } = entry;
  const step = useFocus((focus) => focus.step);
  const shown = useLayers((layers) => isShown(layers, step, entry));
  const percent = useLayers(({ opacity }) => Math.round(100 * (opacity[id] ?? 1)));
  const name = id.replaceAll('-', ' ');
  const fade = (to: number): void => useLayers.setState(({ opacity }) => ({ opacity: { ...opacity, [id]: to / 100 } }));
  return (
    <li>
      <Checkbox
        label={name[0].toUpperCase() + name.slice(1)}
        checked={shown}
        onChange={(checked) => showLayer(step, entry, checked)}
      />
      <input
        type="range"
        aria-label={`Opacity of ${name}`}
        title={`Opacity ${percent}%`}
        min={10}
        max={100}
        step={5}
        value={percent}
        disabled={!shown}
        onChange={(event) => fade(event.target.valueAsNumber)}
      />
    </li>
  );
}

export function LayerControl(): ReactElement {
  const step = useFocus((focus) => focus.step);
  const overlays = OVERLAYS.filter(({ id, steps }) => id !== UNLISTED && (steps.includes(step) || EVERYWHERE.has(id)));
  const togglePicture = (): void => showLayer(step, PICTURE_LAYER, !isShown(useLayers.getState(), step, PICTURE_LAYER));
  useActions([{ id: 'toggle-picture', label: 'Hide or show the picture', keys: ['Shift+H'], run: togglePicture }]);
  return (
    <Popover.Root>
      <div className={styles.corner}>
        <Popover.Trigger asChild>
          <IconButton icon={Layers} label="Layers" />
        </Popover.Trigger>
      </div>
      <Popover.Portal>
        <Popover.Content className={styles.popover} aria-label="Layers" align="end" sideOffset={6} collisionPadding={8}>
          <ul>
            {[PICTURE_LAYER, INK_LAYER, ...overlays].map((entry) => (
              <LayerRow key={entry.id} entry={entry} />
            ))}
          </ul>
          <Button variant="quiet" onClick={() => useLayers.setState(useLayers.getInitialState())}>
            Reset layers
          </Button>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
