/** @import { Camera } from './camera.js' */
import { html, svg } from './dom.js';
import { Box, Point, origin } from './geometry.js';
import { counted } from './symbols.js';

const smallestSquare = 48;
const captionSize = new Point(110, 20);

/** The lines behind the map. They lie on round coordinates, and a caption gives their spacing. */
export class Grid {
  #lines = svg('path', {});
  #caption = html('span', 'muted');
  element = html('div', 'grid', svg('svg', { 'aria-hidden': 'true' }, this.#lines), this.#caption);

  /** @param {Camera} camera */
  show(camera) {
    const units = roundNumberFrom(smallestSquare / camera.scale);
    const crossing = camera.toMap(origin).plus(camera.offset);
    const { x: width, y: height } = camera.paneSize;
    const columns = linesThrough(crossing.x, units * camera.scale, width).map(x => `M${x},0 V${height}`);
    const rows = linesThrough(crossing.y, units * camera.scale, height).map(y => `M0,${y} H${width}`);
    this.#lines.setAttribute('d', [...columns, ...rows].join(''));
    this.#caption.textContent = `Grid: ${counted(units, 'unit')}`;
  }
}

/**
 * The corner of the pane in which the caption stands.
 * @param {Box} pane
 */
export function captionIn(pane) {
  return new Box(new Point(pane.left + captionSize.x / 2, pane.bottom - captionSize.y / 2), captionSize);
}

/**
 * The first of 1, 2, 5, 10, 20, 50 and so on that is at least a number.
 * @param {number} least
 */
function roundNumberFrom(least) {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 5].find(digit => digit * power >= least) ?? 10);
}

/**
 * @param {number} through
 * @param {number} spacing
 * @param {number} length
 */
function linesThrough(through, spacing, length) {
  const first = through - Math.floor(through / spacing) * spacing;
  return Array.from({ length: Math.ceil(length / spacing) }, (_, line) => Math.floor(first + line * spacing) + 0.5);
}
