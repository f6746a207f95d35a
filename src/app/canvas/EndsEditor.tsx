import { type ReactElement, useEffect } from 'react';
import { useActions } from '../actions';
import { useActiveTool } from '../tools';
import { scaleBarTool } from '../tools/axes/scaleBarTool';
import { dropEnds, useEnds } from '../tools/axes/twoEnds';
import { AxisForm } from './AxisForm';
import { BarForm } from './BarForm';

/** The form of the tool in hand, once both ends of a scale bar or an axis are clicked. */
export function EndsEditor({ onDone }: { onDone(): void }): ReactElement | null {
  const { from, to } = useEnds();
  const tool = useActiveTool();
  useEffect(() => dropEnds, [tool]);
  useActions([
    { id: 'drop-ends', label: 'Drop the scale bar or axis', keys: ['Escape'], enabled: from !== null, run: dropEnds },
  ]);

  function close(): void {
    dropEnds();
    onDone();
  }

  const Form = tool === scaleBarTool ? BarForm : AxisForm;
  return from && to && <Form from={from} to={to} onClose={close} />;
}
