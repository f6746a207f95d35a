import { type ReactElement, useEffect, useState } from 'react';
import { counted } from '../../../core/counted';
import { addSample } from '../../../core/document/edits/samples';
import { stageInputs } from '../../../core/pipeline/pipeline';
import { distanceToNearest } from '../../../core/statistics';
import { useTask } from '../../engine/useTask';
import { useDerived } from '../../store/derived';
import { currentDocument, edit, settledDocument, useProject } from '../../store/project';
import { levelOfDepth } from '../../table/depths';
import { SAME_SAMPLE_PX, shownRows } from '../../tools/samples/activeSample';
import { isOpen, useCandidates } from '../../tools/samples/candidates';
import { Checkbox, Hint, notify, Section } from '../../ui';
import { DepthList } from './DepthList';

function addAtDepths(depths: number[]): void {
  const rows = shownRows();
  const taken = [...rows, ...currentDocument().samples.pinned].map(({ y }) => y);
  const levels = depths
    .map((depth) => levelOfDepth(currentDocument(), depth))
    .filter((y) => distanceToNearest(taken, y) > SAME_SAMPLE_PX);
  edit('Add samples', (draft) => levels.forEach((y) => addSample(draft, rows, y)));
  const known = depths.length - levels.length;
  notify(
    `Added ${counted(levels.length, 'sample')}.${known > 0 ? ` ${counted(known, 'depth')} already had one.` : ''}`,
  );
}

/** The candidates are on the picture for as long as this is on the page. */
function Candidates(): ReactElement {
  const key = useProject(() => JSON.stringify(stageInputs.reading(settledDocument())));
  const { result, error } = useTask('sampleCandidates', undefined, key);
  const rows = useDerived(({ table }) => table?.rows);
  useEffect(() => {
    useCandidates.setState({ candidates: result ?? [] });
    return () => useCandidates.setState({ candidates: [] });
  }, [result]);
  if (error) return <Hint tone="warning">{error}</Hint>;
  if (!result) return <Hint>Looking for peaks and dips…</Hint>;
  const open = result.filter((candidate) => isOpen(candidate, rows ?? []));
  return (
    <Hint>
      {counted(open.length, 'candidate')} without a sample{open.length > 0 && ': click a dotted line to adopt it'}.
      Boxes show the rows in which a curve turns, and the bars on the right count the curves that agree.
    </Hint>
  );
}

export function MissingSamplesSection(): ReactElement {
  const [shown, setShown] = useState(false);
  return (
    <Section title="Missing samples">
      <Checkbox label="Show candidates" checked={shown} onChange={setShown} />
      {shown && <Candidates />}
      <DepthList label="Extra depths" button="Add these samples" onCommit={addAtDepths} />
    </Section>
  );
}
