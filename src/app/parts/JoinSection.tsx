import type { ReactElement } from 'react';
import { counted } from '../../core/counted';
import { calibrate } from '../../core/document/axis';
import type { ProjectDocument } from '../../core/document/document';
import { addSample } from '../../core/document/edits/samples';
import { leadIndex, partsOf, withParts } from '../../core/document/parts';
import { keptTable } from '../../core/pipeline/keeping';
import { replaceProject, settledDocument, useDocument } from '../store/project';
import { Button, Hint, Section } from '../ui';
import { useJoined } from './useJoined';

/** The depth on the lead's axis of a level of the part beside it, by way of the nearest sample that they share. */
function extraDepths({ kept, depthAxis }: ProjectDocument): number[] {
  const [axis, { levels = [], extra = [] } = {}] = [calibrate(depthAxis), kept?.joined];
  if (!axis || levels.length === 0) return [];
  return extra.map((y) => {
    const near = levels.reduce((a, b) => (Math.abs(b.y - y) < Math.abs(a.y - y) ? b : a));
    return near.depth + axis.toValue(y) - axis.toValue(near.y);
  });
}

function addExtraSamples(index: number): void {
  const document = settledDocument();
  const parts = partsOf(document);
  const at = leadIndex(parts, index);
  const { kept: _kept, ...lead } = structuredClone(parts[at]);
  const [axis, rows] = [calibrate(lead.depthAxis), keptTable(parts[at])?.rows ?? []];
  if (!axis) return;
  for (const depth of extraDepths(parts[index])) addSample(lead, rows, axis.toPixel(depth));
  replaceProject('Add the samples of another part', withParts(document, parts.with(at, lead)));
}

/** What there is to know of how the parts fit together. */
export function JoinSection(): ReactElement | null {
  const document = useDocument((whole) => whole);
  const notes = useJoined()?.notes ?? [];
  if (notes.length === 0) return null;
  return (
    <Section title="Joining the parts">
      {notes.map((note) => (
        <Hint key={note} tone="warning">
          {note}
        </Hint>
      ))}
      {partsOf(document).map((part, index) => {
        const { length } = extraDepths(part);
        return (
          length > 0 && (
            <Button key={part.partId ?? ''} onClick={() => addExtraSamples(index)}>
              Add {counted(length, 'sample')} from part {index + 1}
            </Button>
          )
        );
      })}
    </Section>
  );
}
