import { Check } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { counted } from '../../../core/counted';
import { SAME_BASELINE_PX } from '../../../core/detect/columns';
import { stageInputs } from '../../../core/pipeline/pipeline';
import { useTask } from '../../engine';
import { useDocument } from '../../store/project';
import { addColumns } from '../../tools/columns/addColumns';
import { useProposals } from '../../tools/proposals';
import { Button, Checkbox, Hint, Section, Slider } from '../../ui';

/** straditize's default. */
const USUAL_INK_PERCENT = 10;

export function BaselineProposal(): ReactElement | null {
  const document = useDocument((whole) => whole);
  const { frame, columns } = document;
  const [percent, setPercent] = useState<number | null>(null);
  const inkShare = percent && percent / 100;
  const { result, pending, error } = useTask(
    'baselineProposal',
    frame && { frame, inkShare },
    stageInputs.ink(document),
  );
  const fresh = useMemo(
    () =>
      (pending ? [] : (result ?? [])).filter((x) =>
        columns.every(({ start }) => Math.abs(start - x) > SAME_BASELINE_PX),
      ),
    [result, pending, columns],
  );
  const empty = columns.length === 0;
  // Once there are columns, a missing baseline was probably deleted on purpose, and must not haunt the picture.
  const show = (baselines: readonly number[]): void => useProposals.setState({ baselines });
  useEffect(() => {
    show(empty ? fresh : []);
    return () => show([]);
  }, [empty, fresh]);

  function accept(): void {
    addColumns('Use the proposed baselines', fresh);
  }

  if (!empty && fresh.length === 0) return null;
  if (!empty) {
    return (
      <Section title="Baselines">
        <Button onClick={accept} onPointerEnter={() => show(fresh)} onPointerLeave={() => show([])}>
          Add {counted(fresh.length, 'more proposed baseline')}
        </Button>
      </Section>
    );
  }
  return (
    <Section title="Baselines">
      <Hint>A baseline is the vertical line from which a column’s curve grows.</Hint>
      {(pending || fresh.length > 0) && (
        <Button variant="primary" icon={Check} disabled={pending} onClick={accept}>
          {pending ? 'Looking for baselines…' : `Use ${counted(fresh.length, 'proposed baseline')}`}
        </Button>
      )}
      {!pending && fresh.length === 0 && <Hint tone="warning">{error ?? 'No baselines were found in the frame.'}</Hint>}
      <Hint>To set one yourself, double-click it on the picture. You can move and delete them afterwards.</Hint>
      <Checkbox
        label="Propose by amount of ink"
        checked={percent !== null}
        onChange={(on) => setPercent(on ? USUAL_INK_PERCENT : null)}
      />
      {percent !== null && (
        <Slider label="Least share of the height" unit="%" min={1} max={100} value={percent} onChange={setPercent} />
      )}
    </Section>
  );
}
