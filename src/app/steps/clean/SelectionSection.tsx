import { ChevronDown } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../../core/counted';
import { addCleanup } from '../../../core/document/edits/cleanups';
import { areaOfRuns } from '../../../core/raster/runs';
import { type Action, ActionButton, useActions } from '../../actions';
import { edit } from '../../store/project';
import { type InkSelection, useInkSelection, withSelection } from '../../tools/clean/inkSelection';
import { Button, Menu, Section } from '../../ui';
import styles from './clean.module.css';
import { columnsHolding, FactorDialog, LayerDialog, markExaggeration, type Question } from './marking';
import { selectionCommands } from './selectionCommands';

export function SelectionSection(): ReactElement {
  const selection = useInkSelection((state) => state.selection);
  const [question, setQuestion] = useState<(Question & { Ask: typeof FactorDialog }) | null>(null);
  // A key pressed straight after a drag must wait for that search, not be dropped.
  const enabled = useInkSelection((state) => state.searching) || selection !== null;
  const action = (id: string, label: string, keys: string[], act: (selection: InkSelection) => void): Action => ({
    id,
    label,
    keys,
    enabled,
    run: () => withSelection(act),
  });
  const remove = action('remove-ink', 'Remove', ['Delete', 'Backspace'], (chosen) =>
    edit(`Remove ${chosen.label.toLowerCase()}`, (draft) =>
      addCleanup(draft, { ...chosen, role: chosen.role === 'line' ? 'line' : 'erase' }),
    ),
  );
  const fill = action('fill-ink', 'Fill', ['Shift+F'], (chosen) =>
    edit(`Fill ${chosen.label.toLowerCase()}`, (draft) => addCleanup(draft, { ...chosen, role: 'fill' })),
  );
  const isPaper = selection?.role === 'fill';
  const restore = action('restore-ink', 'Restore', ['Shift+R'], (chosen) =>
    edit(`Restore ${chosen.label.toLowerCase()}`, (draft) => addCleanup(draft, { ...chosen, role: 'restore' })),
  );
  const marks = [
    action('mark-exaggeration', 'Mark as exaggeration', ['Shift+E'], ({ runs }) => {
      const columns = columnsHolding(runs).filter(({ exaggeration }) => exaggeration === null);
      if (columns.length > 0) setQuestion({ Ask: FactorDialog, runs, columns });
      else markExaggeration(runs);
    }),
    action('mark-occurrences', 'Mark as occurrences', ['Shift+O'], ({ runs }) =>
      edit('Mark as occurrences', (draft) => addCleanup(draft, { label: 'Occurrences', role: 'occurrence', runs })),
    ),
    action('mark-layer', 'Mark as a stacked layer', ['Shift+L'], ({ runs }) =>
      setQuestion({ Ask: LayerDialog, runs, columns: columnsHolding(runs) }),
    ),
  ];
  const commands = selectionCommands(enabled);
  useActions([remove, fill, restore, ...marks, ...commands]);

  return (
    <div className={styles.pinned}>
      <Section
        title="Selection"
        aside={
          <div>
            {commands.map((command) => (
              <ActionButton key={command.id} action={command} iconOnly />
            ))}
          </div>
        }
      >
        <p className={styles.status} role="status" aria-label="Selected pixels">
          {selection
            ? `${selection.label}: ${counted(areaOfRuns(selection.runs), 'pixel')}, in blue`
            : 'Use a tool or a finder to select pixels.'}
        </p>
        <div className={styles.buttons}>
          <ActionButton action={remove} variant={isPaper ? 'normal' : 'primary'} />
          <ActionButton action={fill} variant={isPaper ? 'primary' : 'normal'} />
          <ActionButton action={restore} />
          <Menu
            trigger={
              <Button disabled={!enabled}>
                Mark as <ChevronDown size={14} aria-hidden />
              </Button>
            }
            actions={marks}
          />
        </div>
      </Section>
      {question && <question.Ask runs={question.runs} columns={question.columns} onClose={() => setQuestion(null)} />}
    </div>
  );
}
