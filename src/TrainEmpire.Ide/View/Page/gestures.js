import { Box, Point } from './geometry.js';

/** A press that moves by fewer pixels than this is a click. */
const clickTolerance = 4;
const wheelPixelsPerDoubling = 240;

/** A touchpad reports a pinch as small turns of the wheel with Ctrl held. */
const pinchPixelsPerDoubling = 70;
const pixelsPerWheelLine = 32;

/**
 * Turns the wheel, dragging, pinching and double clicks on an element into pans and zooms.
 * @param {HTMLElement} element
 * @param {{ pan(shift: Point): void, zoomBy(factor: number, anchor: Point): void }} target
 */
export function listenForGestures(element, target) {
  /** @type {Map<number, Point>} */
  const pointers = new Map();

  /** @param {MouseEvent} event */
  function pointOf(event) {
    const { left, top } = element.getBoundingClientRect();
    return new Point(event.clientX - left, event.clientY - top);
  }

  /** @param {WheelEvent} event */
  function turn(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : pixelsPerWheelLine);
    target.zoomBy(2 ** (-pixels / (event.ctrlKey ? pinchPixelsPerDoubling : wheelPixelsPerDoubling)), pointOf(event));
  }

  /** @param {PointerEvent} event */
  function drag(event) {
    const [last, now] = [pointers.get(event.pointerId), pointOf(event)];
    if (!last || event.buttons === 0 || (!element.hasPointerCapture(event.pointerId) && now.minus(last).length < clickTolerance)) {
      return;
    }

    // Once the pointer is captured, letting go is no click on the station where the drag began.
    element.setPointerCapture(event.pointerId);
    const before = Box.around([...pointers.values()]);
    const after = Box.around([...pointers.set(event.pointerId, now).values()]);
    target.pan(after.centre.minus(before.centre));
    if (before.size.length > 0 && after.size.length > 0) {
      target.zoomBy(after.size.length / before.size.length, after.centre);
    }
  }

  element.addEventListener('wheel', turn, { passive: false });
  element.addEventListener('dblclick', event => target.zoomBy(2, pointOf(event)));
  element.addEventListener('pointerdown', event => event.button === 0 && pointers.set(event.pointerId, pointOf(event)));
  element.addEventListener('pointermove', drag);
  element.addEventListener('pointerup', event => pointers.delete(event.pointerId));
  element.addEventListener('pointerleave', event => pointers.delete(event.pointerId));
}
