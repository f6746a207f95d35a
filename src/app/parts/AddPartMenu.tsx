import { Columns2, FilePlus2, Rows2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Action } from '../actions';
import { Button, Menu, notifyError } from '../ui';
import { addPart } from './partActions';

const WAYS: Action[] = [
  {
    id: 'add-beside',
    label: 'Beside: more columns…',
    icon: Columns2,
    run: () => void addPart('beside').catch(notifyError),
  },
  { id: 'add-below', label: 'Below: more samples…', icon: Rows2, run: () => void addPart('below').catch(notifyError) },
];

export function AddPartMenu(): ReactElement {
  const trigger = (
    <Button variant="quiet" icon={FilePlus2} title="For a diagram that goes on over the next page, or in a second row">
      Add a part
    </Button>
  );
  return <Menu trigger={trigger} actions={WAYS} />;
}
