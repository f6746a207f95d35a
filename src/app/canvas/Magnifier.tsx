import { type ReactElement, useRef, useState } from 'react';
import { clamp, type Size } from '../../core/space';
import styles from './Magnifier.module.css';
import { Scene } from './Scene';
import { useElementSize } from './useElementSize';
import { useView } from './view';
import { centredOn } from './viewport';

const MAGNIFICATION = 4;
/** Single pixels can be told apart from this zoom on. */
const MIN_ZOOM = 4;
const MAX_ZOOM = 96;

export function Magnifier(): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useElementSize(element, setSize);
  const pointer = useView((view) => view.pointer);
  const zoom = useView(({ viewport }) => clamp(Math.round(MAGNIFICATION * viewport.zoom), MIN_ZOOM, MAX_ZOOM));
  return (
    <div ref={element} className={styles.magnifier} role="img" aria-label="Magnifier">
      {pointer ? (
        <>
          <div className={styles.scene}>
            <Scene viewport={{ ...centredOn(size, pointer, zoom), untagged: true }} />
          </div>
          <div className={styles.crosshair} />
          <span className={styles.position}>
            x {pointer.x.toFixed(1)} · y {pointer.y.toFixed(1)}
          </span>
        </>
      ) : (
        <span className={styles.empty}>Point at the diagram to magnify it</span>
      )}
    </div>
  );
}
