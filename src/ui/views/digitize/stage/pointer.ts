// Mouse, pen, touch, wheel and trackpad on the stage.
import { remove } from '../actions';
import { moveCursor, useCursor } from '../editor';
import { itemAt, pan, press, type Gesture } from './gestures';
import { GUTTER, panBy, uprightAt, zoomBy, type ScreenPoint } from './view';

/** How near a press must be to take hold, and how far it may slip and still be a click. */
const PRECISION = {
  mouse: { reachPx: 6, onPx: 6, slipPx: 3 },
  pen: { reachPx: 8, onPx: 6, slipPx: 5 },
  touch: { reachPx: 18, onPx: 6, slipPx: 8 },
};
const precisionOf = ({ pointerType }: PointerEvent) =>
  PRECISION[pointerType === 'pen' || pointerType === 'touch' ? pointerType : 'mouse'];

/** A tap is over sooner. A finger that stays on an item means even a short move. */
const DELIBERATE = { afterMs: 200, slipPx: 2 };

const WHEEL_PAUSE_MS = 250;
const LINE_PX = 33;

const distance = (a: ScreenPoint, b: ScreenPoint): number => Math.hypot(a.x - b.x, a.y - b.y);

function screenPoint(element: HTMLElement, event: MouseEvent): ScreenPoint {
  const { left, top } = element.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

/** A wheel's notches zoom, and so does a pinch; two fingers on a trackpad pan. */
function wheelHandler(element: HTMLElement): (event: WheelEvent) => void {
  let burst = { pans: false, atMs: -Infinity };
  return (event) => {
    event.preventDefault();
    const inLines = event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL;
    const [dx, dy] = [event.deltaX, event.deltaY].map((delta) => delta * (inLines ? LINE_PX : 1));
    // A trackpad starts gently or sideways. Its burst may then speed up like a wheel's.
    const fresh = event.timeStamp - burst.atMs > WHEEL_PAUSE_MS;
    const gentle = !inLines && (dx !== 0 || (Math.abs(dy) < 40 && Number.isInteger(dy)));
    burst = { pans: fresh ? gentle : burst.pans, atMs: event.timeStamp };

    const at = screenPoint(element, event);
    if (event.ctrlKey) zoomBy(Math.exp((-Math.sign(dy) * Math.min(Math.abs(dy), 25)) / 100), at);
    else if (burst.pans) panBy(-dx, -dy);
    else zoomBy(Math.exp(-dy / 500), at);
    moveCursor(uprightAt(at));
  };
}

/** Listens on the stage's element until the returned function is called. */
export function listenToPointers(element: HTMLElement): () => void {
  const pressed = new Map<number, ScreenPoint>();
  let active: { gesture: Gesture; last: ScreenPoint; dragging: boolean; sinceMs: number } | null =
    null;
  let isOver = false;

  function leave(): void {
    isOver = false;
    if (!useCursor.getState().keyed) moveCursor(null);
  }

  /** Chromium can lose `pointerleave` when the window is resized under the pointer. */
  function moveAnywhere({ target }: PointerEvent): void {
    if (target instanceof Node && element.contains(target)) isOver = true;
    else if (isOver) leave();
  }

  function finish(clicked: boolean): void {
    if (clicked && active?.dragging === false) active.gesture.click?.();
    active?.gesture.end?.();
    active = null;
  }

  function down(event: PointerEvent): void {
    if (event.target instanceof Element && event.target.closest('button')) return;
    const at = screenPoint(element, event);
    const { reachPx } = precisionOf(event);
    // Leaving a field commits it, which must come before the press acts.
    element.focus({ preventScroll: true });
    if (event.button === 2 || event.button === 5) {
      // The right button, or a pen's eraser.
      const id = itemAt(at, reachPx);
      if (id) remove(new Set([id]));
      return;
    }
    element.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, at);
    finish(false);
    if (pressed.size > 1) return;
    const pansOnly = event.button === 1 || at.x < GUTTER.left || at.y < GUTTER.top;
    active = {
      gesture: pansOnly ? pan() : press(at, precisionOf(event), event.shiftKey),
      last: at,
      dragging: false,
      sinceMs: event.timeStamp,
    };
    moveCursor(uprightAt(at));
  }

  function pinch(id: number, from: ScreenPoint, to: ScreenPoint): void {
    const other = [...pressed].find(([otherId]) => otherId !== id)?.[1];
    if (!other || distance(from, other) < 1) return;
    panBy((to.x - from.x) / 2, (to.y - from.y) / 2);
    zoomBy(distance(to, other) / distance(from, other), {
      x: (to.x + other.x) / 2,
      y: (to.y + other.y) / 2,
    });
  }

  function move(event: PointerEvent): void {
    const at = screenPoint(element, event);
    const from = pressed.get(event.pointerId);
    const { reachPx, slipPx } = precisionOf(event);
    moveCursor(uprightAt(at));
    if (!from) {
      element.classList.toggle('over-item', itemAt(at, reachPx) !== null);
      return;
    }
    if (pressed.size > 1) pinch(event.pointerId, from, at);
    pressed.set(event.pointerId, at);
    if (!active) return;
    const mayBeClick = active.gesture.click && !active.dragging;
    const isDeliberate =
      event.pointerType !== 'mouse' &&
      active.gesture.holdsItem &&
      event.timeStamp - active.sinceMs > DELIBERATE.afterMs;
    if (mayBeClick && distance(active.last, at) <= (isDeliberate ? DELIBERATE.slipPx : slipPx))
      return;
    active.dragging = true;
    active.gesture.drag(active.last, at);
    active.last = at;
  }

  function up(event: PointerEvent): void {
    // A short drag may have ended before it counted as deliberate.
    if (event.type === 'pointerup' && active?.gesture.holdsItem && !active.dragging) move(event);
    if (pressed.delete(event.pointerId)) finish(event.type === 'pointerup');
  }

  const listening = new AbortController();
  const options = { signal: listening.signal };
  element.addEventListener('pointerdown', down, options);
  element.addEventListener('pointermove', move, options);
  element.addEventListener('pointerup', up, options);
  element.addEventListener('pointercancel', up, options);
  element.addEventListener('pointerleave', leave, options);
  window.addEventListener('pointermove', moveAnywhere, options);
  element.addEventListener('contextmenu', (event) => event.preventDefault(), options);
  element.addEventListener('wheel', wheelHandler(element), { ...options, passive: false });
  return () => {
    listening.abort();
    finish(false);
  };
}
