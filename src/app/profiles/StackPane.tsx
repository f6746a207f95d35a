import { Download } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Scope } from '../../../workers/tasks/cleanScope';
import { InputError } from '../../core/inputError';
import type { FilterRule } from '../../core/morphology/profiles/filter';
import type { ProfileEntry, ProfileKind } from '../../core/morphology/profiles/profiles';
import { runTask, useTask } from '../engine';
import { download } from '../export/files';
import { currentDocument } from '../store/project';
import { Button, Checkbox, Hint, notifyError, Row, Select, Slider, TextField } from '../ui';
import { ATTRIBUTES, type Attribute } from './choices';
import styles from './profiles.module.css';

const KINDS: { value: ProfileKind; label: string }[] = [
  { value: 'attribute', label: 'Attribute' },
  { value: 'feature', label: 'Feature' },
  { value: 'self-dual', label: 'Self-dual attribute' },
  { value: 'self-dual-feature', label: 'Self-dual feature' },
  { value: 'alpha', label: 'Alpha' },
  { value: 'omega', label: 'Omega' },
  { value: 'watershed', label: 'Watershed' },
];

const RULES: { value: FilterRule; label: string }[] = [
  { value: 'direct', label: 'Direct' },
  { value: 'min', label: 'Min' },
  { value: 'max', label: 'Max' },
  { value: 'subtractive', label: 'Subtractive' },
];

/** Those that measure size part specks, letters and fills. */
function initialThresholds(attribute: Attribute, stroke: number): number[] {
  const sides = [3, 10, 30].map((strokes) => strokes * stroke);
  return {
    area: sides.map((side) => side ** 2),
    volume: sides.map((side) => 100 * side ** 2),
    contour_length: sides.map((side) => 4 * side),
    height: [20, 60, 120],
    compactness: [0.05, 0.2, 0.5],
    moment_of_inertia: [0.2, 0.5, 2],
  }[attribute];
}

const MOST_THRESHOLDS = 12;

function parseThresholds(text: string): number[] {
  const numbers = text.split(/[\s,;]+/).flatMap((word) => (word ? Number(word) : []));
  if (numbers.length === 0 || numbers.length > MOST_THRESHOLDS || !numbers.every(Number.isFinite))
    throw new InputError(`Type 1 to ${MOST_THRESHOLDS} numbers, such as 10, 100.`);
  return numbers.sort((a, b) => a - b);
}

const SHAPES: Partial<Record<string, string>> = { thinning: 'dark shapes', thickening: 'pale shapes' };

function describe(entry: ProfileEntry): string {
  if ('profiles' in entry) return `“${describe(entry.profiles[0])}” less “${describe(entry.profiles[1])}”`;
  if (!('threshold' in entry)) return 'Unfiltered';
  return `Without ${SHAPES[entry.operation] ?? 'shapes'} under ${entry.threshold}`;
}

export function StackPane({ scope, strokeWidth }: { scope: Scope; strokeWidth: number }): ReactElement {
  const [kind, setKind] = useState<ProfileKind>('attribute');
  const [attribute, setAttribute] = useState<Attribute>('area');
  const [rule, setRule] = useState<FilterRule>('direct');
  const [differences, setDifferences] = useState(false);
  const [typed, setTyped] = useState<Partial<Record<Attribute, number[]>>>({});
  const [chosen, setChosen] = useState(1);
  const thresholds = typed[attribute] ?? initialThresholds(attribute, strokeWidth);
  const request = { scope, kind, attribute, thresholds, rule, differences };
  const { result, pending, error } = useTask('profileView', request, null);
  const count = result?.images.length ?? 1;
  const shown = Math.min(chosen, count);
  const image = result?.images[shown - 1];
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (image) canvas.current?.getContext('2d')?.drawImage(image, 0, 0);
  }, [image]);
  const caption = result ? describe(result.entries[shown - 1]) : '';
  const save = async (): Promise<void> => {
    const file = await runTask('profileFile', request);
    download(file, `${currentDocument().name} profiles.npy`, file.type);
  };

  return (
    <>
      <Row>
        <Select<ProfileKind> label="Kind of profile" value={kind} options={KINDS} onChange={setKind} />
        <Select<Attribute> label="Attribute" value={attribute} options={ATTRIBUTES} onChange={setAttribute} />
        <TextField
          label="Thresholds"
          value={thresholds.join(', ')}
          onCommit={(text) => setTyped({ ...typed, [attribute]: parseThresholds(text) })}
        />
        <Select<FilterRule> label="Rule" value={rule} options={RULES} onChange={setRule} />
      </Row>
      <div className={styles.stage} aria-busy={pending}>
        {image && <canvas ref={canvas} width={image.width} height={image.height} role="img" aria-label={caption} />}
        {!image && <Hint tone={error ? 'warning' : undefined}>{error ?? 'Filtering…'}</Hint>}
      </div>
      <Row>
        <Slider
          label={`Image: ${caption}`}
          unit={`of ${count}`}
          min={1}
          max={count}
          value={shown}
          onChange={setChosen}
        />
        <Checkbox label="Differences" checked={differences} onChange={setDifferences} />
        <Button icon={Download} disabled={!result || pending} onClick={() => void save().catch(notifyError)}>
          Download the stack
        </Button>
      </Row>
    </>
  );
}
