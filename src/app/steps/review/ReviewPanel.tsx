import type { ReactElement } from 'react';
import { JoinSection } from '../../parts/JoinSection';
import { useDerived } from '../../store/derived';
import { Hint, Section } from '../../ui';
import { Prerequisite } from '../Prerequisite';
import { ActiveCellSection } from '../samples/ActiveCellSection';
import { ExactSection } from './ExactSection';
import { FlagsSection } from './FlagsSection';
import { KeptSection } from './KeptSection';
import { RedrawnSection } from './RedrawnSection';
import { SumSection } from './SumSection';

export function ReviewPanel(): ReactElement {
  const table = useDerived((derived) => derived.table);
  return (
    <Prerequisite needs="columns">
      {table && table.rows.length > 0 ? (
        <>
          <KeptSection table={table} />
          <JoinSection />
          <FlagsSection table={table} />
          <ExactSection table={table} />
          <RedrawnSection table={table} />
          <SumSection table={table} />
          <ActiveCellSection facts={false} />
        </>
      ) : (
        <Section title="No samples yet">
          <Hint>They can be checked here once they are read, or added in the Samples step.</Hint>
        </Section>
      )}
    </Prerequisite>
  );
}
