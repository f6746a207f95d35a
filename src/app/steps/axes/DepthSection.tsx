import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { calibrate } from '../../../core/document/axis';
import { tableProblems } from '../../../core/table/table';
import { edit, useDocument } from '../../store/project';
import { chooseTool, useActiveTool } from '../../tools';
import { depthMarkTool, scaleMarkTool } from '../../tools/axes/markTools';
import { Button, Hint, IconButton, Section, TextField } from '../../ui';
import { rounded } from '../../ui/numberText';
import { MarkList } from './MarkList';

export function DepthSection(): ReactElement {
  const axis = useDocument((document) => document.depthAxis);
  const frame = useDocument((document) => document.frame);
  const isUnread = useDocument(
    ({ depthAxis, detection }) =>
      depthAxis.marks.length === 0 &&
      detection.depthAxes.length === 0 &&
      detection.proposed.some(({ topic }) => topic === 'scale'),
  );
  const lacksScales = useDocument((document) => tableProblems(document).length > 0);
  const tool = useActiveTool();
  const [unfolded, setUnfolded] = useState(false);
  const depth = calibrate(axis);
  // A finished axis makes room for the scales once the user turns to them.
  const foldable = depth !== null && tool !== depthMarkTool;
  const toggle = (
    <IconButton
      icon={unfolded ? ChevronUp : ChevronDown}
      label={unfolded ? 'Hide the depth marks' : 'Show the depth marks'}
      onClick={() => setUnfolded(!unfolded)}
    />
  );
  return (
    <Section title="Depth axis" aside={foldable && toggle}>
      {isUnread && <Hint tone="warning">No depth axis could be read.</Hint>}
      <Hint>
        {depth && frame
          ? `The frame runs from ${rounded(depth.toValue(frame.top))} to ${rounded(depth.toValue(frame.bottom))}.`
          : 'Click two ticks far apart on the depth or age axis, and type the number of each.'}
      </Hint>
      {(!foldable || unfolded) && (
        <>
          <TextField
            label="Heading in the table"
            placeholder="Depth"
            value={axis.name}
            onCommit={(name) => edit('Name the depth axis', (draft) => void (draft.depthAxis.name = name.trim()))}
          />
          <MarkList columnId={null} />
        </>
      )}
      {!depth && tool !== depthMarkTool && (
        <Button icon={depthMarkTool.icon} onClick={() => chooseTool(depthMarkTool)}>
          Mark the depth axis
        </Button>
      )}
      {depth && tool === depthMarkTool && (
        <Button
          variant={lacksScales ? 'primary' : 'normal'}
          icon={scaleMarkTool.icon}
          onClick={() => chooseTool(scaleMarkTool)}
        >
          Go on to the scales
        </Button>
      )}
    </Section>
  );
}
