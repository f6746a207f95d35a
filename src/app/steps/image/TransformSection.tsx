import { FlipHorizontal2, FlipVertical2, type LucideIcon, RotateCcwSquare, RotateCwSquare } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { flipped, turned } from '../../../core/document/transform';
import { useActions } from '../../actions';
import { cancelGesture, useDocument } from '../../store/project';
import { useActiveTool } from '../../tools';
import {
  changeDirection,
  changePicture,
  type PictureChange,
  previewPicture,
  tryPictureChange,
} from '../../tools/image/changePicture';
import { dropCorners, useCorners } from '../../tools/image/cornersTool';
import { stopStraightening, useStraightening } from '../../tools/image/pictureTools';
import { Button, Checkbox, Hint, IconButton, NumberField, Row, Section, Slider } from '../../ui';

/** Beyond this many degrees a quarter turn is nearer, and cuts off no corners. */
const MAX_ROTATION = 45;
const PERCENT = { min: 10, max: 400, step: 5 };
/** Redrawing the picture is slow, so the preview waits for the slider to rest this long. */
const REST_MS = 200;

const TURNS: [string, LucideIcon, PictureChange][] = [
  ['Turn counter-clockwise', RotateCcwSquare, (transform) => turned(transform, 1)],
  ['Turn clockwise', RotateCwSquare, (transform) => turned(transform, -1)],
  ['Flip horizontally', FlipVertical2, (transform) => flipped(transform, 'left-right')],
  ['Flip vertically', FlipHorizontal2, (transform) => flipped(transform, 'top-bottom')],
];

function resizedTo(percent: number): PictureChange {
  return (transform) => ({ ...transform, scale: percent / 100 });
}

function SizeSlider({ percent }: { percent: number }): ReactElement {
  const [held, setHeld] = useState<number | null>(null);
  useEffect(() => {
    if (held === null) return;
    const timer = setTimeout(() => previewPicture(resizedTo(held)), REST_MS);
    return () => clearTimeout(timer);
  }, [held]);
  useEffect(() => cancelGesture, []);

  function commit(to: number): void {
    setHeld(null);
    tryPictureChange('Rescale the picture', resizedTo(to));
  }

  return <Slider label="Rescale" unit="%" {...PERCENT} value={held ?? percent} onChange={setHeld} onCommit={commit} />;
}

function dropPoints(): void {
  stopStraightening();
  dropCorners();
}

/** The first points of a line or of four corners mean nothing once the tool is put down or the picture has moved. */
function useAbandonedPoints(): void {
  const tool = useActiveTool();
  const transform = useDocument((document) => document.transform);
  const hasLine = useStraightening(({ from }) => from !== null);
  const enabled = useCorners(({ points }) => points.length > 0) || hasLine;
  useEffect(() => dropPoints, [tool, transform]);
  useActions([{ id: 'drop-points', label: 'Drop the clicked points', keys: ['Escape'], enabled, run: dropPoints }]);
}

function invert(on: boolean): void {
  tryPictureChange('Invert the picture', ({ inverted: _was, ...others }) =>
    on ? { ...others, inverted: true } : others,
  );
}

export function TransformSection(): ReactElement {
  useAbandonedPoints();
  const { crop, scale, rotation, corners, inverted = false } = useDocument(({ transform }) => transform);
  const horizontal = useDocument((document) => document.horizontal === true);
  const percent = Math.round(100 * scale);
  return (
    <Section title="Turn, crop and rescale">
      <Row>
        <NumberField
          label="Rotation"
          title="Degrees counter-clockwise. The Straighten tool sets it from two points."
          unit="°"
          decimals={3}
          min={-MAX_ROTATION}
          max={MAX_ROTATION}
          value={rotation}
          onCommit={(to) => changePicture('Rotate the picture', (transform) => ({ ...transform, rotation: to }))}
        />
        {TURNS.map(([label, icon, change]) => (
          <IconButton key={label} label={label} icon={icon} onClick={() => tryPictureChange(label, change)} />
        ))}
      </Row>
      <SizeSlider percent={percent} />
      {percent < 100 && <Hint tone="warning">A smaller picture is read faster, but less exactly.</Hint>}
      <Checkbox label="Invert: light ink on a dark ground" checked={inverted} onChange={invert} />
      <Checkbox label="Time runs along the bottom" checked={horizontal} onChange={changeDirection} />
      {corners && (
        <Button onClick={() => tryPictureChange('Remove the perspective', ({ corners: _was, ...others }) => others)}>
          Remove the perspective correction
        </Button>
      )}
      {crop && (
        <Button onClick={() => tryPictureChange('Remove the crop', (transform) => ({ ...transform, crop: null }))}>
          Show the whole picture
        </Button>
      )}
      <Hint>The file is never changed, and your frame, marks and cleaning follow the picture.</Hint>
    </Section>
  );
}
