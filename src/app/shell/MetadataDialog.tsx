import { Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { setMetadata } from '../../core/document/edits/metadata';
import { InputError } from '../../core/inputError';
import { exportMetadata } from '../export/exportMetadata';
import { edit, useDocument } from '../store/project';
import { Button, Dialog, Hint, IconButton, TextField } from '../ui';
import styles from './MetadataDialog.module.css';
import { MetadataOffers } from './MetadataOffers';

/** The keys are straditize's where it has one, so that scripts written for its files find them. */
const COMMON_FIELDS = new Map([
  ['sitename', 'Site name'],
  ['sigle', 'Site code'],
  ['Country', 'Country'],
  ['Lat', 'Latitude'],
  ['Lon', 'Longitude'],
  ['Elevation', 'Elevation'],
  ['Archive', 'Archive'],
  ['Data type', 'Data type'],
  ['Is modern', 'Is modern'],
  ['Reference', 'Reference'],
  ['DOI', 'DOI'],
  ['Caption', 'Figure caption'],
  ['Restricted', 'Restricted'],
  ['Digitized by', 'Digitized by'],
]);

export function MetadataDialog({ onClose }: { onClose: () => void }): ReactElement {
  const metadata = useDocument((document) => document.metadata);
  // A key without a value is not stored, so the dialog remembers which ones it shows.
  const [ownKeys, setOwnKeys] = useState(() => metadata.map(({ key }) => key).filter((key) => !COMMON_FIELDS.has(key)));
  const [added, setAdded] = useState<string | null>(null);
  const [naming, setNaming] = useState(false);
  const set = (key: string, value: string): void =>
    edit('Edit metadata', (draft) => setMetadata(draft, key, value.trim()));

  function add(text: string): void {
    const key = text.trim();
    const taken = [...[...COMMON_FIELDS].flat(), ...ownKeys].some((one) => one.toLowerCase() === key.toLowerCase());
    if (taken) throw new InputError(`There is already a field “${key}”.`);
    setNaming(false);
    if (key === '') return;
    setOwnKeys([...ownKeys, key]);
    setAdded(key);
  }
  function remove(key: string): void {
    set(key, '');
    setOwnKeys(ownKeys.filter((other) => other !== key));
  }
  const field = (key: string): ReactElement => (
    <TextField
      key={key}
      label={COMMON_FIELDS.get(key) ?? key}
      autoFocus={key === added}
      value={metadata.find((entry) => entry.key === key)?.value ?? ''}
      onCommit={(value) => set(key, value)}
    />
  );

  function close(): void {
    // Escape would otherwise drop what is typed in the field that has the focus.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    onClose();
  }
  const footer = (
    <>
      <Button disabled={metadata.length === 0} onClick={exportMetadata}>
        Export as CSV
      </Button>
      <Button variant="primary" onClick={close}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="Project metadata" wide onClose={close} footer={footer}>
      <Hint>All of it is optional. It is kept with the project, and goes into the exports that have room for it.</Hint>
      <MetadataOffers />
      <div className={styles.fields}>
        {[...COMMON_FIELDS.keys()].map(field)}
        {ownKeys.map((key) => (
          <div key={key} className={styles.own}>
            {field(key)}
            <IconButton icon={Trash2} label={`Remove ${key}`} onClick={() => remove(key)} />
          </div>
        ))}
        {naming ? (
          <TextField label="Name of the new field" autoFocus value="" onCommit={add} />
        ) : (
          <Button icon={Plus} onClick={() => setNaming(true)}>
            Add a field
          </Button>
        )}
      </div>
    </Dialog>
  );
}
