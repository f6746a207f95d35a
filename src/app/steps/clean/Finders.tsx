import { type ReactElement, useEffect, useRef, useState } from 'react';
import { FINDERS, type FinderId, initialValues } from '../../../core/clean/finders';
import { runTask } from '../../engine';
import { useDocument } from '../../store/project';
import { selectInk, useInkSelection } from '../../tools/clean/inkSelection';
import { Button, Hint, Slider } from '../../ui';
import styles from './clean.module.css';
import { useStrokeWidth } from './useStrokeWidth';

type Values = Record<string, number>;

/** A slider in pixels runs to this many times its first value, and at least to the floor. */
const SLIDER_RANGE = { times: 8, floor: 40 };

function preview(finder: FinderId, values: Values): void {
  const { label, role } = FINDERS[finder];
  selectInk({ label, role, key: finder, find: (signal) => runTask('foundPixels', { finder, values }, { signal }) });
}

function Parameters(props: {
  id: FinderId;
  strokeWidth: number;
  values: Values;
  onChange(this: void, values: Values): void;
}): ReactElement {
  const { id, strokeWidth, values, onChange } = props;
  const { label, hint, parameters } = FINDERS[id];
  const empty = useInkSelection(({ terms }) => terms.some(({ key, runs }) => key === id && runs.length === 0));
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    end.current?.scrollIntoView({ block: 'nearest' });
  }, [id]);
  return (
    <>
      <Hint>{hint}</Hint>
      {Object.entries(parameters).map(([key, { initial, ...slider }]) => (
        <Slider
          key={key}
          {...slider}
          max={slider.unit === '%' ? 100 : Math.max(SLIDER_RANGE.floor, SLIDER_RANGE.times * initial(strokeWidth))}
          value={values[key]}
          onChange={(value) => onChange({ ...values, [key]: value })}
        />
      ))}
      <div ref={end}>
        {empty && <Hint tone="warning">No {label.toLowerCase()} were found with these settings.</Hint>}
      </div>
    </>
  );
}

export function Finders(): ReactElement {
  const ready = useDocument(({ frame, columns }) => frame !== null && columns.length > 0);
  const strokeWidth = useStrokeWidth();
  const [tuned, setTuned] = useState<Partial<Record<FinderId, Values>>>({});
  const [last, setLast] = useState<FinderId | null>(null);
  const open = useInkSelection(({ terms }) => terms.some(({ key }) => key === last)) ? last : null;
  const valuesOf = (id: FinderId): Values => tuned[id] ?? initialValues(FINDERS[id], strokeWidth);

  return (
    <>
      <div className={styles.buttons}>
        {(Object.keys(FINDERS) as FinderId[]).map((id) => (
          <Button
            key={id}
            aria-label={`Find ${FINDERS[id].label.toLowerCase()}`}
            aria-pressed={id === open}
            title={FINDERS[id].hint}
            disabled={!ready || strokeWidth === 0}
            onClick={() => {
              setLast(id);
              preview(id, valuesOf(id));
            }}
          >
            {FINDERS[id].label}
          </Button>
        ))}
      </div>
      {!ready && <Hint>Set the frame and the columns first.</Hint>}
      {open && (
        <Parameters
          id={open}
          strokeWidth={strokeWidth}
          values={valuesOf(open)}
          onChange={(values) => {
            setTuned({ ...tuned, [open]: values });
            preview(open, values);
          }}
        />
      )}
    </>
  );
}
