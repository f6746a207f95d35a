import { type KeyboardEvent, type PointerEvent, type ReactElement, useRef } from 'react';
import { clamp } from '../../../core/space';
import styles from './Histogram.module.css';

export interface Handle {
  label: string;
  /** In bars from the left edge. */
  at: number;
  /** What that place stands for, in words. */
  text: string;
}

export interface HistogramProps {
  counts: ArrayLike<number>;
  /** One handle chooses everything to its right, and two choose what lies between them. */
  handles: readonly Handle[];
  /** Captions under the two ends. */
  ends: readonly [string, string];
  /** Called all through a drag, with a whole number of bars. */
  onMove(this: void, handle: number, at: number): void;
  /** Called when the pointer or key is released. */
  onRelease?(this: void): void;
  /** Called when Escape ends a drag. */
  onCancel?(this: void): void;
}

const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

/** Heights are logarithmic, as paper outnumbers ink, and specks outnumber curves, a thousand times. */
function outline(counts: ArrayLike<number>, from: number, to: number): string {
  const heights = Array.from(counts, Math.log1p);
  const tallest = Math.max(1, ...heights);
  const steps = heights.slice(from, to).map((height) => `V${(1 - height / tallest).toFixed(3)}h1`);
  return `M${from},1${steps.join('')}V1Z`;
}

export function Histogram({ counts, handles, ends, onMove, onRelease, onCancel }: HistogramProps): ReactElement {
  const bars = counts.length;
  const held = useRef<number | null>(null);
  const [from, to = bars] = handles.map(({ at }) => at);
  const move = (handle: number, at: number): void =>
    onMove(handle, clamp(Math.round(at), handles[handle - 1]?.at ?? 0, handles[handle + 1]?.at ?? bars));
  const placeOf = ({ clientX, currentTarget }: PointerEvent): number => {
    const { left, width } = currentTarget.getBoundingClientRect();
    return (bars * (clientX - left)) / width;
  };
  const press = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    held.current = handles.length > 1 && placeOf(event) > (from + to) / 2 ? 1 : 0;
    event.currentTarget.querySelectorAll<HTMLElement>('[role=slider]')[held.current].focus();
    move(held.current, placeOf(event));
  };
  const release = (): void => {
    held.current = null;
    onRelease?.();
  };
  const nudge = (event: KeyboardEvent, handle: number): void => {
    if (event.key === 'Escape' && held.current !== null) {
      held.current = null;
      onCancel?.();
    }
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    move(handle, handles[handle].at + step);
  };
  return (
    <div>
      <div
        className={styles.histogram}
        onPointerDown={press}
        onMouseDownCapture={(event) => event.preventDefault()}
        onPointerMove={(event) => held.current !== null && move(held.current, placeOf(event))}
        onLostPointerCapture={release}
      >
        <svg viewBox={`0 0 ${bars} 1`} preserveAspectRatio="none" aria-hidden>
          <rect className={styles.span} x={from} width={Math.max(0, to - from)} height={1} />
          <path className={styles.all} d={outline(counts, 0, bars)} />
          <path className={styles.chosen} d={outline(counts, Math.round(from), Math.round(to))} />
        </svg>
        {handles.map(({ label, at, text }, handle) => (
          <div
            key={label}
            className={styles.handle}
            style={{ left: `${(100 * at) / bars}%` }}
            role="slider"
            tabIndex={0}
            aria-label={label}
            aria-valuemin={0}
            aria-valuemax={bars}
            aria-valuenow={at}
            aria-valuetext={text}
            onKeyDown={(event) => nudge(event, handle)}
            onKeyUp={release}
            onBlur={onRelease}
          />
        ))}
      </div>
      <div className={styles.ends} aria-hidden>
        <span>{ends[0]}</span>
        <span>{ends[1]}</span>
      </div>
    </div>
  );
}
