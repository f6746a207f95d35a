import { type ReactElement, useId, useRef } from 'react';
import styles from './fields.module.css';

export interface SliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  unit?: string;
  disabled?: boolean;
  /** Called all through a drag. */
  onChange(value: number): void;
  /** Called once when the pointer or key is released, so that a drag can be one undo step. */
  onCommit?(value: number): void;
}

export function Slider({ label, unit = '', onChange, onCommit, ...range }: SliderProps): ReactElement {
  const id = useId();
  const uncommitted = useRef<number | null>(null);

  function release(): void {
    if (uncommitted.current !== null) onCommit?.(uncommitted.current);
    uncommitted.current = null;
  }

  return (
    <div className={styles.field}>
      <div className={styles.label}>
        <label htmlFor={id}>{label}</label>
        <span aria-hidden>{`${range.value} ${unit}`}</span>
      </div>
      <input
        id={id}
        type="range"
        className={styles.slider}
        onChange={(event) => {
          uncommitted.current = event.target.valueAsNumber;
          onChange(uncommitted.current);
        }}
        onPointerUp={release}
        onKeyUp={release}
        onBlur={release}
        {...range}
      />
    </div>
  );
}
