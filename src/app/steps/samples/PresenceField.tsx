import type { ReactElement } from 'react';
import { edit, useDocument } from '../../store/project';
import { NumberField } from '../../ui';

export function PresenceField({ label }: { label: string }): ReactElement {
  const value = useDocument((document) => document.occurrenceValue);
  return (
    <NumberField
      label={label}
      title="A dot or cross in the diagram says that a taxon was seen. The table gives this number for it."
      value={value}
      onCommit={(typed) => edit('Set the presence value', (draft) => void (draft.occurrenceValue = typed))}
    />
  );
}
