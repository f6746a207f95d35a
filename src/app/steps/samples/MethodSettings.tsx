import { RotateCcw } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { isBarred } from '../../../core/document/columnKinds';
import { defaultPixelSettings, type PixelSettings } from '../../../core/document/pixelSettings';
import { InputError } from '../../../core/inputError';
import { edit, useDocument } from '../../store/project';
import { Button, Checkbox, Hint, NumberField, Row } from '../../ui';
import styles from './MethodSettings.module.css';

const LINES = [
  { key: 'xAxes', name: 'x-axes' },
  { key: 'yAxes', name: 'y-axes' },
  { key: 'horizontalLines', name: 'horizontal lines' },
  { key: 'verticalLines', name: 'vertical lines' },
] as const;

type Part = Exclude<keyof PixelSettings, 'threshold' | 'countInk'>;

function change(values: Partial<PixelSettings>): void {
  edit('Change the pixel method', ({ method }) => {
    if (method.type === 'pixel') Object.assign(method.settings, values);
  });
}

function changePart<P extends Part>(part: P, values: Partial<PixelSettings[P]>): void {
  edit('Change the pixel method', ({ method }) => {
    if (method.type === 'pixel') Object.assign(method.settings[part], values);
  });
}

interface FieldProps<T> {
  label: string;
  value: T;
  onChange(value: T): void;
}

function Share({ label, value, onChange }: FieldProps<number>): ReactElement {
  return (
    <NumberField
      label={label}
      unit="%"
      min={0}
      max={100}
      value={100 * value}
      onCommit={(percent) => onChange(percent / 100)}
    />
  );
}

function Pixels({ label, value, onChange }: FieldProps<number>): ReactElement {
  return <NumberField label={label} unit="px" min={0} value={value} onCommit={onChange} />;
}

function Limit({ label, value, onChange, min = 0 }: FieldProps<number | null> & { min?: number }): ReactElement {
  return (
    <NumberField
      label={label}
      unit="px"
      placeholder="None"
      min={min}
      value={value}
      onCommit={onChange}
      onClear={() => onChange(null)}
    />
  );
}

function whole<T extends number | null>(width: T): T {
  if (width !== null && !Number.isSafeInteger(width)) throw new InputError('Type a whole number.');
  return width;
}

function Group({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <details className={styles.group}>
      <summary>{title}</summary>
      <div className={styles.fields}>{children}</div>
    </details>
  );
}

export function MethodSettings({ settings }: { settings: PixelSettings }): ReactElement {
  const { bars, samples, exaggeration } = settings;
  const columns = useDocument((document) => document.columns);
  return (
    <>
      <Group title="Ink">
        <NumberField
          label="Paper threshold"
          min={0}
          max={765}
          value={settings.threshold}
          onCommit={(threshold) => change({ threshold })}
        />
        <Hint>Paper is where red, green and blue add up to more than this. Lower it for tinted paper.</Hint>
        <Checkbox
          label="Count the ink in each row"
          checked={settings.countInk}
          onChange={(countInk) => change({ countInk })}
        />
      </Group>
      <Group title="Axes and lines">
        {LINES.map(({ key, name }) => (
          <div key={key} role="group" aria-label={name} className={styles.fields}>
            <Checkbox
              label={`Remove ${name}`}
              checked={settings[key].remove}
              onChange={(remove) => changePart(key, { remove })}
            />
            {settings[key].remove && (
              <Row>
                <Share
                  label="Ink share"
                  value={settings[key].fraction}
                  onChange={(fraction) => changePart(key, { fraction })}
                />
                <Pixels
                  label="Min. width"
                  value={settings[key].minWidth}
                  onChange={(width) => changePart(key, { minWidth: whole(width) })}
                />
                <Limit
                  label="Max. width"
                  min={1}
                  value={settings[key].maxWidth}
                  onChange={(width) => changePart(key, { maxWidth: whole(width) })}
                />
              </Row>
            )}
          </div>
        ))}
      </Group>
      <Group title="Finding samples">
        <Row>
          <Limit
            label="Peaks longer than"
            value={samples.minLength}
            onChange={(minLength) => changePart('samples', { minLength })}
          />
          <Limit
            label="Peaks up to"
            value={samples.maxLength}
            onChange={(maxLength) => changePart('samples', { maxLength })}
          />
        </Row>
        <Row>
          <Share
            label="Min. overlap"
            value={samples.minOverlap}
            onChange={(minOverlap) => changePart('samples', { minOverlap })}
          />
          <Limit
            label="Merge within"
            value={samples.mergeDistance}
            onChange={(mergeDistance) => changePart('samples', { mergeDistance })}
          />
        </Row>
      </Group>
      {columns.some(({ kind }) => isBarred(kind)) && (
        <Group title="Bars">
          <Row>
            <Pixels
              label="Tolerance"
              value={bars.tolerance}
              onChange={(tolerance) => changePart('bars', { tolerance })}
            />
            <Pixels
              label="If rounded"
              value={bars.roundedTolerance}
              onChange={(roundedTolerance) => changePart('bars', { roundedTolerance })}
            />
          </Row>
          <Row>
            <Limit
              label="Min. thickness"
              value={bars.minLength}
              onChange={(minLength) => changePart('bars', { minLength })}
            />
            <Limit
              label="Max. thickness"
              value={bars.maxLength}
              onChange={(maxLength) => changePart('bars', { maxLength })}
            />
          </Row>
          <Checkbox
            label="Split bars that are too thick"
            checked={bars.split}
            onChange={(split) => changePart('bars', { split })}
          />
        </Group>
      )}
      {columns.some((column) => column.exaggeration !== null) && (
        <Group title="Exaggeration">
          <Hint>The exaggerated curve is read for values below either limit.</Hint>
          <Row>
            <Share
              label="Share of column"
              value={exaggeration.fraction}
              onChange={(fraction) => changePart('exaggeration', { fraction })}
            />
            <Pixels
              label="Length"
              value={exaggeration.absolute}
              onChange={(absolute) => changePart('exaggeration', { absolute })}
            />
          </Row>
        </Group>
      )}
      {JSON.stringify(settings) !== JSON.stringify(defaultPixelSettings()) && (
        <Button icon={RotateCcw} onClick={() => change(defaultPixelSettings())}>
          Restore the defaults
        </Button>
      )}
    </>
  );
}
