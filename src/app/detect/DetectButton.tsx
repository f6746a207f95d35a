import { ScanSearch } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DetectionStage } from '../../core/document/document';
import { Button, Checkbox } from '../ui';
import { setDetectOnOpening, useDetectOnOpening } from './preference';
import { startDetection, useDetection } from './run';

export function DetectButton({
  stages,
  children,
}: {
  stages: readonly DetectionStage[];
  children: string;
}): ReactElement {
  const isRunning = useDetection(({ running }) => running !== null);
  return (
    <Button
      icon={ScanSearch}
      disabled={isRunning}
      title="What you set yourself is kept"
      onClick={() => startDetection(stages)}
    >
      {children}
    </Button>
  );
}

export function DetectOnOpening(): ReactElement {
  const { on } = useDetectOnOpening();
  return <Checkbox label="Detect on opening" checked={on} onChange={setDetectOnOpening} />;
}
