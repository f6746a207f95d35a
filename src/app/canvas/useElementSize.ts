import { type RefObject, useLayoutEffect } from 'react';
import type { Size } from '../../core/space';

/** Reports the element's size now and whenever it changes. `onResize` must keep its identity. */
export function useElementSize(element: RefObject<HTMLElement | null>, onResize: (size: Size) => void): void {
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const report = (): void => onResize({ width: target.clientWidth, height: target.clientHeight });
    const observer = new ResizeObserver(report);
    observer.observe(target);
    report();
    return () => observer.disconnect();
  }, [element, onResize]);
}
