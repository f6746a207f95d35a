import { Konva } from 'konva/lib/Global';
import type { ReactElement, ReactNode } from 'react';
import { Stage } from 'react-konva';
import { create } from 'zustand';
import { Guard } from '../shell/Guard';
import { shownSize, type Viewport } from './viewport';

const useDensity = create(() => devicePixelRatio);

/** A media query matches one density only, so each change needs a new one. */
function followDensity(): void {
  Konva.pixelRatio = devicePixelRatio;
  useDensity.setState(devicePixelRatio);
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', followDensity, { once: true });
}
followDensity();

/** Konva sizes its canvases for the screen once, so a move to another screen or a browser zoom makes a new stage. */
export function SharpStage({ viewport, children }: { viewport: Viewport; children: ReactNode }): ReactElement {
  const density = useDensity();
  const turn = viewport.turned ? { rotation: -90, y: viewport.width } : { rotation: 0, y: 0 };
  return (
    <Stage key={density} {...shownSize(viewport)} {...turn} listening={false}>
      {/* The stage is a React tree of its own, whose errors react-konva would only log. */}
      <Guard>{children}</Guard>
    </Stage>
  );
}
