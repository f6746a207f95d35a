import { type ReactElement, useState } from 'react';
import type { Scope } from '../../../workers/tasks/cleanScope';
import { Button, Dialog, Segmented } from '../ui';
import { SpectrumPane } from './SpectrumPane';
import { StackPane } from './StackPane';

const PANES = [
  { value: 'stack', label: 'Profile stack' },
  { value: 'spectrum', label: 'Pattern spectrum' },
] as const;
type Pane = (typeof PANES)[number]['value'];

export function ProfileViewer(props: { scope: Scope; strokeWidth: number; onClose(this: void): void }): ReactElement {
  const { scope, strokeWidth, onClose } = props;
  const [pane, setPane] = useState<Pane>('stack');
  return (
    <Dialog wide title="Profiles and spectrum" onClose={onClose} footer={<Button onClick={onClose}>Close</Button>}>
      <Segmented<Pane> label="Show" hideLabel value={pane} options={PANES} onChange={setPane} />
      {pane === 'stack' ? <StackPane scope={scope} strokeWidth={strokeWidth} /> : <SpectrumPane scope={scope} />}
    </Dialog>
  );
}
