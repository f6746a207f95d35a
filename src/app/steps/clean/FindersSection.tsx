import { Search } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDocument } from '../../store/project';
import { selectInk } from '../../tools/clean/inkSelection';
import { Button, Hint, notify, Row, Section } from '../../ui';
import { FINDERS, type Finder } from './finders';

async function preview({ label, role, find }: Finder): Promise<void> {
  const found = await selectInk(find, { label, role });
  if (found?.length === 0) notify(`No ${label.toLowerCase()} were found.`);
}

export function FindersSection(): ReactElement {
  const ready = useDocument(({ frame, columns }) => frame !== null && columns.length > 0);
  return (
    <Section title="Find">
      <Row>
        {FINDERS.map((finder) => (
          <Button key={finder.label} icon={Search} disabled={!ready} onClick={() => void preview(finder)}>
            Find {finder.label.toLowerCase()}
          </Button>
        ))}
      </Row>
      {!ready && <Hint>Set the frame and the columns first.</Hint>}
    </Section>
  );
}
