import { RefreshCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { calibrate } from '../../../core/document/axis';
import { readAnew } from '../../../core/document/edits/samples';
import { edit, useDocument } from '../../store/project';
import { Button, Hint, Section } from '../../ui';

export function ImportedSection(): ReactElement | null {
  const imported = useDocument(({ sampling }) => sampling.type === 'imported');
  const hasDepths = useDocument(({ depthAxis }) => calibrate(depthAxis) !== null);
  if (!imported) return null;
  return (
    <Section title="From straditize">
      <Hint>
        The table holds the project’s own values. They follow the scales, but not the clean-up or the method. A new
        reading replaces them, and can be undone.
      </Hint>
      <Button variant="primary" icon={RefreshCw} onClick={() => edit('Read anew', (draft) => readAnew(draft, false))}>
        Find and read samples anew
      </Button>
      <Button disabled={!hasDepths} onClick={() => edit('Read anew', (draft) => readAnew(draft, true))}>
        Read anew at the same depths
      </Button>
    </Section>
  );
}
