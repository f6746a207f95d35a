import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { axisProblem } from '../../../core/document/axis';
import { takeAgeAxis } from '../../../core/document/edits/ages';
import { chooseDepthAxis } from '../../../core/document/edits/detection';
import { edit, useDocument } from '../../store/project';
import { Button, Hint, Section } from '../../ui';
import { rounded } from '../../ui/numberText';

export function DepthChoice(): ReactElement | null {
  const axes = useDocument(({ detection }) => detection.depthAxes);
  const marks = useDocument(({ depthAxis }) => JSON.stringify(depthAxis.marks));
  const ageName = useDocument(({ ages }) => ages?.name);
  const isSet = useDocument(({ depthAxis }) => !axisProblem(depthAxis));
  if (axes.length < 2) return null;
  return (
    <Section title="Which depth axis?">
      <Hint>The diagram has {axes.length}. The table takes its first column from one of them.</Hint>
      {axes.map(({ axis }, index) => {
        const isChosen = JSON.stringify(axis.marks) === marks;
        const [from, to] = [axis.marks[0], axis.marks.at(-1)].map((mark) => rounded(mark?.value ?? NaN));
        return (
          <Button
            key={index}
            variant={isChosen ? 'primary' : 'normal'}
            aria-pressed={isChosen}
            onClick={() => edit('Choose the depth axis', (draft) => chooseDepthAxis(draft, index))}
          >
            {axis.name}: {from} to {to}
          </Button>
        );
      })}
      {axes.map(
        ({ axis }, index) =>
          isSet &&
          JSON.stringify(axis.marks) !== marks &&
          axis.name !== ageName &&
          !axisProblem(axis) && (
            <Button
              key={index}
              icon={Plus}
              onClick={() => edit('Add the age column', (draft) => takeAgeAxis(draft, index))}
            >
              Add “{axis.name}” as an age column
            </Button>
          ),
      )}
    </Section>
  );
}
