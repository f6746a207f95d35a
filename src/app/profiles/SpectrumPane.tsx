import { Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { SpectrumView } from '../../../workers/tasks/cleanProfiles';
import type { Scope } from '../../../workers/tasks/cleanScope';
import type { TreeKind } from '../../core/morphology/trees/tree';
import { useTask } from '../engine';
import { download } from '../export/files';
import { currentDocument } from '../store/project';
import { Button, Hint, Row, Select } from '../ui';
import { ATTRIBUTES, type Attribute, attributeLabel } from './choices';
import styles from './profiles.module.css';

const TREES: { value: TreeKind; label: string }[] = [
  { value: 'min', label: 'Dark shapes' },
  { value: 'max', label: 'Pale shapes' },
  { value: 'shapes', label: 'Tree of shapes' },
  { value: 'alpha', label: 'Alpha-tree' },
  { value: 'omega', label: 'Omega-tree' },
  { value: 'watershed', label: 'Watershed' },
];

const PLOT = { left: 80, top: 12, width: 720, height: 240 };
/** The colour fades out over this many powers of ten below the heaviest bin. */
const DECADES = 5;
const FAINTEST = 0.08;
const BINS_PER_TICK = 8;

const figure = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 2 });

interface Bin {
  x: number;
  y: number;
  weight: number;
}

function binsOf({ bins, yEdges }: SpectrumView): Bin[] {
  const rows = yEdges.length - 1;
  return Array.from(bins, (weight, at) => ({ x: Math.floor(at / rows), y: at % rows, weight }));
}

function HeatMap({ spectrum, names }: { spectrum: SpectrumView; names: string[] }): ReactElement {
  const { xEdges, yEdges, logs } = spectrum;
  const { left, top, width, height } = PLOT;
  const [across, up] = [width / (xEdges.length - 1), height / (yEdges.length - 1)];
  const bins = binsOf(spectrum).filter(({ weight }) => weight !== 0);
  const heaviest = Math.max(...bins.map(({ weight }) => Math.abs(weight)));
  const [xTitle, yTitle] = names.map((name, axis) => (logs[axis] ? `${name} (logarithmic)` : name));
  const ticks = (edges: Float64Array): number[] => [...edges.keys()].filter((at) => at % BINS_PER_TICK === 0);
  return (
    <svg viewBox="0 0 840 296" role="img" aria-label={`Spectrum of ${names[0]} and ${names[1]}`}>
      <rect className={styles.plot} x={left} y={top} width={width} height={height} />
      {bins.map(({ x, y, weight }) => (
        <rect
          key={`${x} ${y}`}
          className={styles.bin}
          x={left + x * across}
          y={top + height - (y + 1) * up}
          width={across}
          height={up}
          opacity={Math.max(FAINTEST, 1 + Math.log10(Math.abs(weight) / heaviest) / DECADES)}
        >
          <title>{`${names[0]} from ${figure(xEdges[x])}, ${names[1]} from ${figure(yEdges[y])}: ${figure(weight)}`}</title>
        </rect>
      ))}
      {ticks(xEdges).map((at) => (
        <text key={at} x={left + at * across} y={top + height + 15} textAnchor="middle">
          {figure(xEdges[at])}
        </text>
      ))}
      {ticks(yEdges).map((at) => (
        <text key={at} x={left - 6} y={top + height - at * up + 4} textAnchor="end">
          {figure(yEdges[at])}
        </text>
      ))}
      <text x={left + width / 2} y={top + height + 34} textAnchor="middle">
        {xTitle}
      </text>
      <text transform={`translate(18 ${top + height / 2}) rotate(-90)`} textAnchor="middle">
        {yTitle}
      </text>
    </svg>
  );
}

function save(spectrum: SpectrumView, across: Attribute, up: Attribute): void {
  const { xEdges, yEdges } = spectrum;
  const head = [`${across}_from`, `${across}_to`, `${up}_from`, `${up}_to`, 'weight'];
  const rows = binsOf(spectrum).map(({ x, y, weight }) => [xEdges[x], xEdges[x + 1], yEdges[y], yEdges[y + 1], weight]);
  const text = [head, ...rows].map((row) => `${row.join(',')}\n`).join('');
  download(text, `${currentDocument().name} spectrum.csv`, 'text/csv');
}

export function SpectrumPane({ scope }: { scope: Scope }): ReactElement {
  const [kind, setKind] = useState<TreeKind>('min');
  const [x, setX] = useState<Attribute>('area');
  const [y, setY] = useState<Attribute>('compactness');
  const { result, pending, error } = useTask('spectrumView', { scope, kind, x, y }, null);
  return (
    <>
      <Row>
        <Select<TreeKind> label="Tree" value={kind} options={TREES} onChange={setKind} />
        <Select<Attribute> label="Across" value={x} options={ATTRIBUTES} onChange={setX} />
        <Select<Attribute> label="Up" value={y} options={ATTRIBUTES} onChange={setY} />
      </Row>
      <div className={styles.stage} aria-busy={pending}>
        {result && <HeatMap spectrum={result} names={[x, y].map(attributeLabel)} />}
        {!result && <Hint tone={error ? 'warning' : undefined}>{error ?? 'Measuring the shapes…'}</Hint>}
      </div>
      <Row>
        <div>
          <Hint>The stronger the colour, the more of the picture’s contrast lies in such shapes.</Hint>
        </div>
        <Button icon={Download} disabled={!result || pending} onClick={() => result && save(result, x, y)}>
          Download the spectrum
        </Button>
      </Row>
    </>
  );
}
