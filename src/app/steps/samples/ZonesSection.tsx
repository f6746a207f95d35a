import type { ReactElement } from 'react';
import { useDerived } from '../../store/derived';
import { Section } from '../../ui';
import { rounded } from '../../ui/numberText';

export function ZonesSection(): ReactElement | null {
  const table = useDerived((derived) => derived.table);
  if (!table?.zones.length) return null;
  return (
    <Section title="Zone boundaries">
      <p>
        {table.depthName}: {table.zones.map(rounded).join(' · ')}
      </p>
    </Section>
  );
}
