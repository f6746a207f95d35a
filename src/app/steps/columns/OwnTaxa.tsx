import { ListPlus, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../../core/counted';
import { readTaxa } from '../../../formats/tables/taxa';
import { TableDialog } from '../../import/TableDialog';
import { setOwnTaxa, useOwnTaxa } from '../../store/ownTaxa';
import { Button, IconButton, notify, notifyError, Row } from '../../ui';
import styles from '../lists.module.css';

function keep(taxa: readonly string[], done: string): void {
  try {
    setOwnTaxa(taxa);
    notify(done);
  } catch (error) {
    notifyError(error);
  }
}

export function OwnTaxa(): ReactElement {
  const { taxa: own } = useOwnTaxa();
  const [open, setOpen] = useState(false);
  const forget = (): void => {
    if (window.confirm(`Remove your list of ${counted(own.length, 'name')}?`)) keep([], 'Your list was removed.');
  };
  return (
    <Row>
      <div className={styles.filled}>
        <Button
          icon={ListPlus}
          title="Names in this list are favoured when names are read"
          onClick={() => setOpen(true)}
        >
          Your own taxa{own.length > 0 && ` (${own.length.toLocaleString('en')})`}…
        </Button>
      </div>
      {own.length > 0 && <IconButton icon={Trash2} label="Remove your own taxa" onClick={forget} />}
      {open && (
        <TableDialog
          title="Your own taxa"
          purpose="names"
          pasteLabel="Names, in any order"
          help="Names that you expect in your diagrams help them to be read. The list is kept in this browser, for all projects."
          button="Add to my taxa"
          read={(sheet, choices) => {
            const { taxa, nameColumn } = readTaxa(sheet, choices);
            const all = [...new Set([...own, ...taxa])];
            return {
              columns: { nameColumn },
              preview: [['Name'], ...taxa.map((name) => [name])],
              warnings: [],
              summary: `${counted(taxa.length, 'name')}, ${all.length - own.length} of them new.`,
              apply: () => keep(all, 'Your taxa are kept. “Read the names” uses them on this diagram.'),
            };
          }}
          onClose={() => setOpen(false)}
        />
      )}
    </Row>
  );
}
