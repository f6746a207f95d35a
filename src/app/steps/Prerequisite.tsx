import { ArrowLeft } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useFocus } from '../store/focus';
import { useDocument } from '../store/project';
import { Button, Hint, Section } from '../ui';

/** Shows its children once the layout that they work on exists, and until then the way to it. */
export function Prerequisite({ needs, children }: { needs: 'frame' | 'columns'; children: ReactNode }): ReactElement {
  const hasFrame = useDocument(({ frame }) => frame !== null);
  const hasColumns = useDocument(({ columns }) => columns.length > 0);
  if (hasFrame && (hasColumns || needs === 'frame')) return <>{children}</>;
  return (
    <Section title={hasFrame ? 'No columns yet' : 'No frame yet'}>
      <Hint>This step works on {hasFrame ? 'the columns of the diagram' : 'what lies inside the data frame'}.</Hint>
      <Button icon={ArrowLeft} onClick={() => useFocus.setState({ step: hasFrame ? 'columns' : 'image' })}>
        {hasFrame ? 'Set the columns' : 'Set the frame'}
      </Button>
    </Section>
  );
}
