import { Check, ScanSearch } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { DETECTION_STAGES } from '../../../core/document/document';
import { setFrame } from '../../../core/document/edits/frame';
import { InputError } from '../../../core/inputError';
import { stageInputs } from '../../../core/pipeline/pipeline';
import type { Box, Size } from '../../../core/space';
import { fitFrame } from '../../canvas/view';
import { DetectButton, DetectOnOpening } from '../../detect/DetectButton';
import { useDetection } from '../../detect/run';
import { useTask } from '../../engine';
import { useDerived } from '../../store/derived';
import { edit, useDocument } from '../../store/project';
import { useProposals } from '../../tools/proposals';
import { Button, Hint, NumberField, Row, Section } from '../../ui';
import { PictureSection } from './PictureSection';
import { TransformSection } from './TransformSection';

const EDGE_LABELS = { left: 'Left', right: 'Right', top: 'Top', bottom: 'Bottom' };

function FrameFields({ frame, size }: { frame: Box; size: Size }): ReactElement {
  const field = (edge: keyof typeof EDGE_LABELS, max: number): ReactElement => (
    <NumberField
      label={EDGE_LABELS[edge]}
      unit="px"
      decimals={1}
      min={0}
      max={max}
      value={frame[edge]}
      onCommit={(value) => {
        const box = { ...frame, [edge]: value };
        if (box.left >= box.right || box.top >= box.bottom) throw new InputError('That is past the opposite edge.');
        edit('Adjust the frame', (draft) => setFrame(draft, box, size));
      }}
    />
  );
  return (
    <>
      <Row>
        {field('left', size.width)}
        {field('right', size.width)}
      </Row>
      <Row>
        {field('top', size.height)}
        {field('bottom', size.height)}
      </Row>
    </>
  );
}

export function ImagePanel(): ReactElement {
  const document = useDocument((whole) => whole);
  const size = useDerived((derived) => derived.pictureSize);
  const isDetecting = useDetection(({ running }) => running !== null);
  const { frame } = document;
  // Looking takes seconds of the worker, so with a frame in place it waits to be asked for.
  const [isAsked, setAsked] = useState(false);
  const isWanted = !frame || isAsked;
  const { result, pending, error } = useTask(
    'frameProposal',
    size && isWanted && !isDetecting ? undefined : null,
    stageInputs.ink(document),
  );
  const proposed = pending ? null : result;
  useEffect(() => {
    useProposals.setState({ frame: proposed });
    return () => useProposals.setState({ frame: null });
  }, [proposed]);

  function accept(): void {
    if (!proposed || !size) return;
    edit('Use the proposed frame', (draft) => setFrame(draft, proposed, size));
    fitFrame(proposed);
    setAsked(false);
  }

  return (
    <>
      <Section title="Data frame">
        <Hint>
          The frame holds the curves, from the first baseline to the end of the last column. Leave out names, numbers
          and panels that are not data.
        </Hint>
        {frame && size && <FrameFields frame={frame} size={size} />}
        {isWanted ? (
          <Button variant={frame ? 'normal' : 'primary'} icon={Check} disabled={!proposed} onClick={accept}>
            {pending ? 'Looking for the frame…' : 'Use the proposed frame'}
          </Button>
        ) : (
          <Button icon={ScanSearch} disabled={isDetecting} onClick={() => setAsked(true)}>
            Propose a frame
          </Button>
        )}
        {isWanted && size && !pending && !isDetecting && (
          <Hint>
            {proposed
              ? 'You can adjust it afterwards, or drag your own.'
              : (error ?? 'No frame was found. Drag one on the picture.')}
          </Hint>
        )}
      </Section>
      <Section title="Detection">
        <DetectButton stages={DETECTION_STAGES}>Detect everything</DetectButton>
        <DetectOnOpening />
      </Section>
      <TransformSection />
      <PictureSection />
    </>
  );
}
