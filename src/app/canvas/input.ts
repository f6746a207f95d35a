import type { Point } from '../../core/space';
import { activeTool } from '../tools';
import { type Gesture, modifiersOf, type Pointer } from '../tools/tool';
import { panShown, panView, useView, zoomView } from './view';
import { fromShown, toWorking } from './viewport';

/** How near, in screen pixels, the pointer must come to grab something. */
export const HIT_MARGIN = { mouse: 6, touch: 14 };
/** A press that moves fewer screen pixels than this is a click. */
const DRAG_THRESHOLD = 3;
/** Zoom doubles for this many pixels of scrolling. Trackpads send a pinch as Ctrl with far smaller steps. */
const DOUBLING = { wheel: 300, pinch: 70 };
/** Larger steps with Ctrl held come from a mouse wheel, not from a pinch. */
const LARGEST_PINCH_STEP = 30;
const PIXELS_PER_LINE = 32;
const TURNED_CURSORS: Partial<Record<string, string>> = {
  'ew-resize': 'ns-resize',
  'ns-resize': 'ew-resize',
  'nwse-resize': 'nesw-resize',
  'nesw-resize': 'nwse-resize',
};

interface Press {
  gesture: Gesture;
  from: Point<'screen'>;
  dragged: boolean;
}

function distance(a: Point<'screen'>, b: Point<'screen'>): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Turns the events of the canvas element into panning, zooming and the gestures of the active tool. */
export class CanvasInput {
  /** The pointers that are down. While there is no `press`, they move the view. */
  private readonly held = new Map<number, Point<'screen'>>();
  private press: Press | null = null;
  private spaceHeld = false;
  private readonly listeners = new AbortController();

  constructor(private readonly element: HTMLElement) {
    const { signal } = this.listeners;
    element.addEventListener('pointerdown', (event) => this.down(event), { signal });
    element.addEventListener('pointermove', (event) => this.move(event), { signal });
    element.addEventListener('pointerup', (event) => this.up(event), { signal });
    element.addEventListener('pointercancel', () => this.cancel(), { signal });
    element.addEventListener('dblclick', (event) => activeTool().doubleClick?.(this.pointer(event)), { signal });
    element.addEventListener('wheel', (event) => this.wheel(event), { signal, passive: false });
    window.addEventListener('keydown', (event) => this.keyDown(event), { signal, capture: true });
    window.addEventListener('keyup', (event) => event.code === 'Space' && this.holdSpace(false), { signal });
    window.addEventListener('blur', () => this.leaveWindow(), { signal });
  }

  dispose(): void {
    this.cancel();
    this.listeners.abort();
  }

  private screenPoint(event: MouseEvent): Point<'screen'> {
    const { left, top } = this.element.getBoundingClientRect();
    return fromShown(useView.getState().viewport, { x: event.clientX - left, y: event.clientY - top });
  }

  private pointer(event: MouseEvent): Pointer {
    const { viewport } = useView.getState();
    const touch = event instanceof PointerEvent && event.pointerType === 'touch';
    return {
      at: toWorking(viewport, this.screenPoint(event)),
      margin: HIT_MARGIN[touch ? 'touch' : 'mouse'] / viewport.zoom,
      ...modifiersOf(event),
    };
  }

  private down(event: PointerEvent): void {
    if (event.button > 1) return;
    // Taking the focus first makes a field that is being typed in commit before the gesture starts.
    event.preventDefault();
    this.element.focus({ preventScroll: true });
    this.element.setPointerCapture(event.pointerId);
    const from = this.screenPoint(event);
    this.held.set(event.pointerId, from);
    this.dropPress();
    const navigates = this.held.size > 1 || event.button === 1 || this.spaceHeld;
    const gesture = navigates ? null : activeTool().press(this.pointer(event));
    if (gesture) this.press = { gesture, from, dragged: false };
    else this.element.style.cursor = 'grabbing';
  }

  private move(event: PointerEvent): void {
    const at = this.screenPoint(event);
    const { press } = this;
    if (press) {
      press.dragged ||= distance(at, press.from) >= DRAG_THRESHOLD;
      if (press.dragged) press.gesture.drag?.(this.pointer(event));
    } else if (this.held.size > 0) this.navigate(event.pointerId, at);
    else this.showCursor(event);
    if (this.held.has(event.pointerId)) this.held.set(event.pointerId, at);
    useView.setState({ pointer: this.pointer(event).at });
  }

  /** One pointer pans. With two, the picture stays under both fingers. */
  private navigate(id: number, to: Point<'screen'>): void {
    const from = this.held.get(id);
    if (!from) return;
    const other = [...this.held].find(([otherId]) => otherId !== id)?.[1];
    if (!other) return panView(to.x - from.x, to.y - from.y);
    panView((to.x - from.x) / 2, (to.y - from.y) / 2);
    const middle = { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 };
    zoomView(Math.max(1, distance(to, other)) / Math.max(1, distance(from, other)), middle);
  }

  private up(event: PointerEvent): void {
    const { press } = this;
    this.press = null;
    this.held.delete(event.pointerId);
    if (press?.dragged) press.gesture.drop?.(this.pointer(event));
    else press?.gesture.click?.();
    this.showCursor(event);
  }

  private showCursor(event: MouseEvent): void {
    const cursor = this.spaceHeld ? 'grab' : activeTool().cursor(this.pointer(event));
    this.element.style.cursor = (useView.getState().viewport.turned && TURNED_CURSORS[cursor]) || cursor;
  }

  private dropPress(): void {
    this.press?.gesture.cancel?.();
    this.press = null;
  }

  private cancel(): void {
    this.dropPress();
    this.held.clear();
  }

  private leaveWindow(): void {
    this.cancel();
    this.holdSpace(false);
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    if (event.shiftKey || Math.abs(dx) > Math.abs(dy)) return panShown(-(dx || dy), 0);
    const pinch = event.ctrlKey && Math.abs(dy) <= LARGEST_PINCH_STEP;
    zoomView(2 ** (-dy / DOUBLING[pinch ? 'pinch' : 'wheel']), this.screenPoint(event));
  }

  private keyDown(event: KeyboardEvent): void {
    if (this.press) {
      // No shortcut may edit the document or change the tool under a gesture.
      event.stopPropagation();
      if (event.key === 'Escape') this.cancel();
    } else if (event.code === 'Space' && this.takesSpace(event.target)) {
      event.preventDefault();
      this.holdSpace(true);
    }
  }

  /** With the pointer over the canvas, Space pans even though the button last clicked still has the focus. */
  private takesSpace(target: EventTarget | null): boolean {
    if (target === this.element || target === document.body) return true;
    return target instanceof HTMLButtonElement && this.element.matches(':hover');
  }

  private holdSpace(held: boolean): void {
    if (this.spaceHeld === held) return;
    this.spaceHeld = held;
    this.element.style.cursor = held ? 'grab' : '';
  }
}
