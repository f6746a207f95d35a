import { type Box, clamp, type Point, type Size } from '../../core/space';

/** A window on the working picture. Its size is in screen pixels. */
export interface Viewport extends Size {
  /** Screen pixels per working pixel. */
  zoom: number;
  /** Where the picture's top left corner is. */
  origin: Point<'screen'>;
  /** Overlays leave out their text, which in the magnifier would hide what is aimed at. */
  untagged?: boolean;
  /**
   * The window is shown turned a quarter counter-clockwise, so that a horizontal diagram stands as it is printed. All
   * the other fields, and all that is drawn, are as they are before that turn.
   */
  turned?: boolean;
}

const MIN_ZOOM = 1 / 128;
const MAX_ZOOM = 64;
/** Screen pixels left free around what is fitted. */
const FIT_MARGIN = 20;

export function toScreen({ zoom, origin }: Viewport, point: Point): Point<'screen'> {
  return { x: origin.x + point.x * zoom, y: origin.y + point.y * zoom };
}

export function toWorking({ zoom, origin }: Viewport, point: Point<'screen'>): Point {
  return { x: (point.x - origin.x) / zoom, y: (point.y - origin.y) / zoom };
}

/** The size of the element that shows a window, or of the window that an element shows. */
export function shownSize({ width, height, turned }: Pick<Viewport, 'width' | 'height' | 'turned'>): Size {
  return turned ? { width: height, height: width } : { width, height };
}

/** Where in its element a point of the picture is seen. */
export function toShown(viewport: Viewport, point: Point): Point<'screen'> {
  const { x, y } = toScreen(viewport, point);
  return viewport.turned ? { x: y, y: viewport.width - x } : { x, y };
}

/** The place in the window that is seen at a point of its element. */
export function fromShown({ turned, width }: Viewport, { x, y }: Point<'screen'>): Point<'screen'> {
  return turned ? { x: width - y, y: x } : { x, y };
}

/** The part of the working plane in view, widened by `margin` screen pixels. */
export function visibleBox(viewport: Viewport, margin = 0): Box {
  const first = toWorking(viewport, { x: -margin, y: -margin });
  const last = toWorking(viewport, { x: viewport.width + margin, y: viewport.height + margin });
  return { left: first.x, top: first.y, right: last.x, bottom: last.y };
}

type Window = Pick<Viewport, 'width' | 'height' | 'turned'>;

export function centredOn({ width, height, turned }: Window, centre: Point, zoom: number): Viewport {
  return { width, height, turned, zoom, origin: { x: width / 2 - centre.x * zoom, y: height / 2 - centre.y * zoom } };
}

export function fittedTo(size: Window, { left, top, right, bottom }: Box): Viewport {
  const zoom = Math.min(
    (size.width - 2 * FIT_MARGIN) / (right - left),
    (size.height - 2 * FIT_MARGIN) / (bottom - top),
  );
  return centredOn(size, { x: (left + right) / 2, y: (top + bottom) / 2 }, clamp(zoom, MIN_ZOOM, MAX_ZOOM));
}

export function panned(viewport: Viewport, dx: number, dy: number): Viewport {
  return { ...viewport, origin: { x: viewport.origin.x + dx, y: viewport.origin.y + dy } };
}

/** The picture stays still under `anchor`. */
export function zoomedAbout(viewport: Viewport, anchor: Point<'screen'>, factor: number): Viewport {
  const zoom = clamp(viewport.zoom * factor, MIN_ZOOM, MAX_ZOOM);
  const held = toWorking(viewport, anchor);
  return { ...viewport, zoom, origin: { x: anchor.x - held.x * zoom, y: anchor.y - held.y * zoom } };
}
