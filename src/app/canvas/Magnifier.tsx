import { type ReactElement, memo, useDeferredValue, useMemo, useRef, useState } from 'react';
import { clamp, type Size } from '../../core/space';
import styles from './Magnifier.module.css';
import { Scene } from './Scene';
import { useElementSize } from './useElementSize';
import { useView } from './view';
import { centredOn, shownSize } from './viewport';

const MAGNIFICATIONS = [4, 8, 16, 2];
const MAX_ZOOM = 96;

const CloseUp = memo(Scene);

export function Magnifier(): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useElementSize(element, setSize);
  const pointer = useView((view) => view.pointer);
  const turned = useView(({ viewport }) => viewport.turned);
  const [choice, setChoice] = useState(0);
  const times = MAGNIFICATIONS[choice];
  // Never less than `times` the actual size, so that pixels can be told apart however far the view is zoomed out.
  const zoom = useView(({ viewport }) => clamp(Math.round(times * viewport.zoom), times, MAX_ZOOM));
  const wanted = useMemo(
    () => pointer && { ...centredOn({ ...shownSize({ ...size, turned }), turned }, pointer, zoom), untagged: true },
    [size, turned, pointer, zoom],
  );
  // It follows in a task of its own, so that a gesture's frames draw only the main canvas.
  const viewport = useDeferredValue(wanted);
  return (
    <div ref={element} className={styles.magnifier} role="group" aria-label="Magnifier">
      {pointer ? (
        <>
          <div className={styles.scene}>{viewport && <CloseUp viewport={viewport} />}</div>
          <div className={styles.crosshair} />
          <span className={styles.position}>
            x {pointer.x.toFixed(1)} · y {pointer.y.toFixed(1)}
          </span>
        </>
      ) : (
        <span className={styles.empty}>Point at the diagram to magnify it</span>
      )}
      <button
        type="button"
        className={styles.times}
        title="Change the magnification"
        aria-label={`Magnification ×${times}`}
        onClick={() => setChoice((choice + 1) % MAGNIFICATIONS.length)}
      >
        ×{times}
      </button>
    </div>
  );
}
