import type { ReactElement } from 'react';
import { counted } from '../../../core/counted';
import { axisProblem } from '../../../core/document/axis';
import { borrowDepthAxis, borrowScales } from '../../../core/document/edits/borrow';
import { leadOf } from '../../../core/document/parts';
import { edit, useDocument } from '../../store/project';
import { columnsWithoutScale } from '../../tools/axes/marks';
import { idsOf, useSelectedColumns } from '../../tools/columns/columnSelection';
import { Button, Hint, Section } from '../../ui';

/** For a further part of a diagram, which often prints its axes only on the first. */
export function BorrowSection(): ReactElement | null {
  const document = useDocument((whole) => whole);
  const selected = useSelectedColumns();
  const lead = leadOf(document);
  if (!lead) return null;
  const takers = [selected, columnsWithoutScale(document)].find(({ length }) => length > 0) ?? document.columns;
  const following = document.borrowed?.columnIds.length ?? 0;
  const hasScales = lead.columns.length > columnsWithoutScale(lead).length;
  return (
    <Section title="From the earlier part">
      <Hint>
        {following > 0
          ? `Its scale and exaggeration serve ${counted(following, 'column')} here, until you set them here.`
          : 'Its scale and exaggeration can serve the selected columns, or those that have none.'}
      </Hint>
      <Button
        disabled={!hasScales}
        onClick={() => edit('Take the earlier scale', (draft) => borrowScales(draft, lead, idsOf(takers)))}
      >
        Take its scale for {counted(takers.length, 'column')}
      </Button>
      {document.join === 'beside' && (
        <Button
          disabled={!!axisProblem(lead.depthAxis)}
          onClick={() => edit('Take the earlier depths', (draft) => borrowDepthAxis(draft, lead))}
        >
          Take its depth axis
        </Button>
      )}
    </Section>
  );
}
