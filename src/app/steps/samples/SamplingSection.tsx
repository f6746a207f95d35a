import { type ReactElement, useState } from 'react';
import { calibrate } from '../../../core/document/axis';
import type { Sampling } from '../../../core/document/document';
import { giveDepths } from '../../../core/document/edits/samples';
import { levelRequest } from '../../../core/document/levelRequest';
import { InputError } from '../../../core/inputError';
import { currentDocument, edit, useDocument } from '../../store/project';
import { Hint, NumberField, Section, Select } from '../../ui';
import { DepthList } from './DepthList';
import { ImportDepths } from './ImportDepths';
import { PresenceField } from './PresenceField';

const CHOICES: { value: Sampling['type']; label: string }[] = [
  { value: 'found', label: 'The samples in the drawing' },
  { value: 'depths', label: 'Depths that I give' },
  { value: 'step', label: 'A regular step' },
  { value: 'rows', label: 'Every pixel row' },
];

const IMPORTED = { value: 'imported', label: 'The samples from straditize' } as const;

function setSampling(sampling: Sampling): void {
  edit('Change sampling', (draft) => void (draft.sampling = sampling));
}

function setStep(step: number): void {
  if (step <= 0) throw new InputError('Type a step above 0.');
  const sampling: Sampling = { type: 'step', step };
  const request = levelRequest({ ...currentDocument(), sampling });
  if (request.type === 'resample' && request.ys.length === 0) {
    throw new InputError('This step is far finer than a pixel. Type a larger one.');
  }
  setSampling(sampling);
}

function setAbsentBelow(limit: number): void {
  edit('Set the limit of absence', (draft) => {
    if (limit > 0) draft.absentBelow = limit;
    else delete draft.absentBelow;
  });
}

export function SamplingSection(): ReactElement {
  const { sampling, depthAxis, samples, absentBelow, join } = useDocument((whole) => whole);
  // A choice that needs numbers joins the document only once it has them.
  const [waiting, setWaiting] = useState<{ type: Sampling['type']; over: Sampling } | null>(null);
  if (waiting && waiting.over !== sampling) setWaiting(null);
  const type = waiting?.type ?? sampling.type;
  const isJoined = join === 'beside';

  function choose(chosen: Sampling['type']): void {
    setWaiting({ type: chosen, over: sampling });
    if (chosen !== sampling.type && (chosen === 'found' || chosen === 'rows')) setSampling({ type: chosen });
  }

  return (
    <Section title="Rows of the table">
      {isJoined ? (
        <Hint>This part is read at the samples of the part beside it. Add, move and delete them there.</Hint>
      ) : (
        <Select
          label="Read at"
          value={type}
          options={sampling.type === 'imported' ? [IMPORTED, ...CHOICES] : CHOICES}
          onChange={choose}
        />
      )}
      {type === 'depths' && !isJoined && (
        <DepthList
          label="Depths, one to a line"
          button="Read at these depths"
          depths={sampling.type === 'depths' ? sampling.depths : []}
          onCommit={(depths) => edit('Change sampling', (draft) => giveDepths(draft, depths))}
        />
      )}
      {type !== 'step' && type !== 'rows' && !isJoined && <ImportDepths />}
      {type === 'step' && (
        <NumberField
          label="Step, in the units of the depth axis"
          value={sampling.type === 'step' ? sampling.step : null}
          onCommit={setStep}
        />
      )}
      {(type === 'depths' || type === 'step') && !calibrate(depthAxis) && (
        <Hint tone="warning">This takes effect once the depth axis is marked, in the Axes step.</Hint>
      )}
      {(type === 'step' || type === 'rows') && <Hint>Rows between samples are interpolated: nobody counted them.</Hint>}
      {type !== 'found' && samples.pinned.length + samples.dismissed.length > 0 && (
        <Hint>Your sample edits still apply.</Hint>
      )}
      <PresenceField label="Value of a presence mark" />
      <NumberField
        label="Absent below"
        title="On a scale that starts at zero, a value that is read as less than this is 0. Presence marks and your own corrections stay."
        placeholder="No limit"
        min={0}
        value={absentBelow ?? null}
        onCommit={setAbsentBelow}
        onClear={() => setAbsentBelow(0)}
      />
    </Section>
  );
}
