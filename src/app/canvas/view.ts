import { create } from 'zustand';
import { type Box, clamp, type Point, type Size, wholeBox } from '../../core/space';
import { useDerived } from '../store/derived';
import { currentDocument } from '../store/project';
import { centredOn, fittedTo, panned, shownSize, toScreen, type Viewport, zoomedAbout } from './viewport';

interface ViewState {
  viewport: Viewport;
  /** What was last fitted. It stays fitted as the canvas changes size, until the user pans or zooms. */
  fitted: Box | null;
  /** Where the pointer last was over the picture. */
  pointer: Point | null;
}

/** A revealed point is brought this many screen pixels inside the edge, so that its surroundings show. */
const REVEAL_MARGIN = 48;
/** Shares of the frame's size that are fitted with it, to show the names above it and the numbers beside it. */
const SURROUND = { side: 0.05, top: 0.2, bottom: 0.16 };

/** A close look shows this share of the frame's height: a few samples either side. */
const CLOSE_SHARE = 0.15;

export const useView = create<ViewState>(() => ({
  viewport: { width: 0, height: 0, zoom: 1, origin: { x: 0, y: 0 } },
  fitted: null,
  pointer: null,
}));

function reshapeView(element: Size, turned: boolean | undefined): void {
  const shape = { ...shownSize({ ...element, turned }), turned };
  useView.setState(({ viewport, fitted }) => ({
    viewport: fitted ? fittedTo(shape, fitted) : { ...viewport, ...shape },
  }));
}

export function resizeView(element: Size): void {
  reshapeView(element, useView.getState().viewport.turned);
}

export function turnView(turned: boolean): void {
  reshapeView(shownSize(useView.getState().viewport), turned || undefined);
}

export function fitView(box: Box): void {
  useView.setState(({ viewport }) => ({ viewport: fittedTo(viewport, box), fitted: box }));
}

export function fitFrame({ left, top, right, bottom }: Box): void {
  const side = SURROUND.side * (right - left);
  const height = bottom - top;
  fitView({
    left: left - side,
    right: right + side,
    top: top - SURROUND.top * height,
    bottom: bottom + SURROUND.bottom * height,
  });
}

export function fitPicture(): void {
  const size = useDerived.getState().pictureSize;
  if (size) fitView(wholeBox(size));
}

export function panView(dx: number, dy: number): void {
  useView.setState(({ viewport }) => ({ viewport: panned(viewport, dx, dy), fitted: null }));
}

/** By distances as they are seen, whichever way the view is turned. */
export function panShown(dx: number, dy: number): void {
  if (useView.getState().viewport.turned) panView(-dy, dx);
  else panView(dx, dy);
}

/** About the centre of the canvas unless an anchor is given. */
export function zoomView(factor: number, anchor?: Point<'screen'>): void {
  useView.setState(({ viewport }) => ({
    viewport: zoomedAbout(viewport, anchor ?? { x: viewport.width / 2, y: viewport.height / 2 }, factor),
    fitted: null,
  }));
}

/** Pans, if need be, to bring a point into view, and turns the magnifier on it. */
export function reveal(point: Point): void {
  const { viewport } = useView.getState();
  const { x, y } = toScreen(viewport, point);
  const shift = (at: number, length: number): number =>
    at >= 0 && at <= length ? 0 : clamp(at, REVEAL_MARGIN, length - REVEAL_MARGIN) - at;
  const dx = shift(x, viewport.width);
  const dy = shift(y, viewport.height);
  if (dx !== 0 || dy !== 0) panView(dx, dy);
  useView.setState({ pointer: point });
}

/** Pans, if need be, to show as much of a box as fits, and turns the magnifier on its middle. */
export function bringIntoView({ left, top, right, bottom }: Box): void {
  reveal({ x: right, y: bottom });
  reveal({ x: left, y: top });
  reveal({ x: (left + right) / 2, y: (top + bottom) / 2 });
}

/** Centres a point for a close look, keeping the zoom if the user has gone closer. */
export function zoomOn(point: Point): void {
  const { frame } = currentDocument();
  useView.setState(({ viewport }) => {
    const close = frame ? viewport.height / (CLOSE_SHARE * (frame.bottom - frame.top)) : 0;
    return { viewport: centredOn(viewport, point, Math.max(viewport.zoom, close)), fitted: null, pointer: point };
  });
}
