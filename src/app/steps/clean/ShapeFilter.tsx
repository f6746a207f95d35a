import { Download, Layers } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useEffect, useEffectEvent, useState } from 'react';
import type { ShapeSource } from '../../../core/clean/shapeFilter';
import type { ShapeMeasure, ShapeRange } from '../../../core/morphology/ink/settings';
import { stageInputs } from '../../../core/pipeline/pipeline';
import { runTask, useTask } from '../../engine';
import { download } from '../../export/files';
import { currentDocument, useDocument } from '../../store/project';
import { chooseTool } from '../../tools';
import { selectInk, useInkSelection, withSelection } from '../../tools/clean/inkSelection';
import { useSearchSettings } from '../../tools/clean/searchSettings';
import { searchBoxTool } from '../../tools/clean/searchTools';
import { Button, Hint, IconButton, notifyError, NumberField, Row, Select } from '../../ui';
import styles from './clean.module.css';
import { Histogram } from './Histogram';
import { liftStains } from './StainsSection';
import { useStrokeWidth } from './useStrokeWidth';

const ProfileViewer = lazy(async () => ({ default: (await import('../../profiles/ProfileViewer')).ProfileViewer }));

const SOURCES: { value: ShapeSource; label: string }[] = [
  { value: 'features', label: 'Whole features' },
  { value: 'max', label: 'Max-tree' },
  { value: 'min', label: 'Min-tree' },
  { value: 'shapes', label: 'Tree of shapes' },
  { value: 'alpha', label: 'Alpha-tree' },
  { value: 'omega', label: 'Omega-tree' },
  { value: 'watershed', label: 'Watershed' },
];

type Limits = Omit<ShapeRange, 'attribute'>;

/** `initial` is given the stroke width, and takes letters, faint marks, dots and lines in turn. */
const MEASURES: Record<ShapeMeasure, { label: string; ends: [string, string]; initial(stroke: number): Limits }> = {
  area: { label: 'Area', ends: ['Small', 'Large'], initial: (stroke) => ({ min: 1, max: (8 * stroke) ** 2 }) },
  contrast: { label: 'Contrast', ends: ['Faint', 'Strong'], initial: () => ({ min: 0, max: 110 }) },
  compactness: { label: 'Compactness', ends: ['Ragged', 'Compact'], initial: () => ({ min: 0.35, max: 1 }) },
  elongation: { label: 'Elongation', ends: ['Round', 'Long'], initial: () => ({ min: 4, max: 1000 }) },
};

const KEY = 'shapes';

function nearestEdge(edges: readonly number[], value: number): number {
  const distances = edges.map((edge) => Math.abs(edge - value));
  return distances.indexOf(Math.min(...distances));
}

function saveMask(): void {
  withSelection(({ runs }) => {
    runTask('maskFile', runs)
      .then((png) => download(png, `${currentDocument().name} mask.png`, png.type))
      .catch(notifyError);
  });
}

export function ShapeFilter(): ReactElement {
  const strokeWidth = useStrokeWidth();
  const scope = useSearchSettings((settings) => settings.scope);
  const [source, setSource] = useState<ShapeSource>('features');
  const [attribute, setAttribute] = useState<ShapeMeasure>('area');
  const [tuned, setTuned] = useState<Partial<Record<ShapeMeasure, Limits>>>({});
  const [viewing, setViewing] = useState(false);
  const version = useDocument((document) => JSON.stringify([stageInputs.cleaned(document), document.frame]));
  const { result, pending, error } = useTask('shapeHistogram', { scope, source, attribute }, version);
  const term = useInkSelection(({ terms }) => terms.find(({ key }) => key === KEY));
  const limits = tuned[attribute] ?? MEASURES[attribute].initial(strokeWidth);
  const ready = result !== null && !pending && strokeWidth > 0;

  const preview = (chosen: Limits): void =>
    selectInk({
      label: 'Shapes',
      role: source === 'min' ? 'fill' : 'erase',
      key: KEY,
      quick: true,
      find: (signal) => runTask('shapePixels', { scope, source, range: { attribute, ...chosen } }, { signal }),
    });
  const tune = (change: Partial<Limits>): void => {
    const chosen = { ...limits, ...change };
    if (chosen.min > chosen.max) chosen.min = chosen.max = change.min ?? chosen.max;
    if (term && chosen.min === limits.min && chosen.max === limits.max) return;
    setTuned({ ...tuned, [attribute]: chosen });
    preview(chosen);
  };
  const follow = useEffectEvent(() => term && preview(limits));
  useEffect(() => follow(), [scope, source, attribute]);

  return (
    <>
      <Row>
        <Select<ShapeSource> label="Tree" value={source} options={SOURCES} onChange={setSource} />
        <Select<ShapeMeasure>
          label="Attribute"
          value={attribute}
          options={(Object.keys(MEASURES) as ShapeMeasure[]).map((value) => ({ value, label: MEASURES[value].label }))}
          onChange={setAttribute}
        />
      </Row>
      {error && (
        <>
          <Hint tone="warning">{error}</Hint>
          <div className={styles.buttons}>
            {scope !== 'frame' && (
              <Button onClick={() => useSearchSettings.setState({ scope: 'frame' })}>Look in the frame</Button>
            )}
            <Button onClick={() => chooseTool(searchBoxTool)}>Drag a box</Button>
          </div>
        </>
      )}
      {result && (
        <div className={styles.options} inert={!ready} aria-busy={!ready}>
          <Histogram
            counts={result.counts}
            handles={[
              { label: 'Start of the range', at: nearestEdge(result.edges, limits.min), text: String(limits.min) },
              { label: 'End of the range', at: nearestEdge(result.edges, limits.max), text: String(limits.max) },
            ]}
            ends={MEASURES[attribute].ends}
            onMove={(handle, at) => tune({ [handle === 0 ? 'min' : 'max']: result.edges[at] })}
          />
          <Row>
            <NumberField label="From" min={0} value={limits.min} onCommit={(min) => tune({ min })} />
            <NumberField label="To" min={0} value={limits.max} onCommit={(max) => tune({ max })} />
            <Button aria-label="Select these shapes" aria-pressed={term !== undefined} onClick={() => preview(limits)}>
              Select
            </Button>
          </Row>
        </div>
      )}
      {term?.runs.length === 0 && <Hint tone="warning">No shape lies in this range.</Hint>}
      {source !== 'features' && (
        <Hint>
          {source === 'min'
            ? 'Pale shapes, such as holes.'
            : 'Shapes within features too: parts of curves may be among them.'}
        </Hint>
      )}
      {source === 'max' && (
        <Button disabled={!ready} onClick={() => liftStains({ attribute, ...limits })}>
          Lift these from the grey picture
        </Button>
      )}
      <Row>
        <Button variant="quiet" icon={Layers} onClick={() => setViewing(true)}>
          Profiles and spectrum
        </Button>
        <IconButton icon={Download} label="Download the selection as a mask" disabled={!term} onClick={saveMask} />
      </Row>
      <Suspense>
        {viewing && <ProfileViewer scope={scope} strokeWidth={strokeWidth} onClose={() => setViewing(false)} />}
      </Suspense>
    </>
  );
}
