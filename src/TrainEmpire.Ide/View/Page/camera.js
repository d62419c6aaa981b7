import { Box, Point, clamp, origin } from './geometry.js';

/** @typedef {{ x: number, y: number, scale: number }} Pose The coordinates in the middle of the pane, and the pixels for one unit. */

/** The room for labels around a fitted map, in pixels. */
const fitMargin = new Point(52, 44);
const leastZoom = 0.5;

/** Every map can be zoomed this far, because zooming also parts the stations that share a spot. */
const usualMostZoom = 40;

/** Zooming goes on until the nearest two stations are this many pixels apart. */
const widestGap = 400;

/** Browsers draw with 32-bit numbers, which would lose whole pixels on a much larger map. */
const largestSide = 200_000;

/**
 * Which part of the map the pane shows. It relates three kinds of coordinates: the scenario's units, the map's pixels, which count
 * from the middle of the stations, and the pane's pixels, which count from its corner.
 */
export class Camera {
  /**
   * What the user has chosen, or undefined while the map is fitted to the pane. It is in the scenario's units, so it outlasts an edit.
   * @type {Pose | undefined}
   */
  chosen;
  paneSize = origin;
  #stations = Box.around([]);
  #nearestDistance = Infinity;

  /** @param {Point[]} stations In the scenario's units. */
  frame(stations) {
    this.#stations = Box.around(stations);
    this.#nearestDistance = Math.min(...stations.flatMap(one => stations.map(other => one.minus(other).length || Infinity)));
  }

  /** The pixels for one unit. */
  get scale() {
    return this.chosen ? this.#allowed(this.chosen.scale) : this.#fittingScale;
  }

  /** How many times larger the map is than when it is fitted. */
  get zoom() {
    return this.scale / this.#fittingScale;
  }

  /** The room for the stations and their labels, in the map's pixels. For a fitted map it is the pane. */
  get bounds() {
    return new Box(origin, this.paneSize.times(Math.max(1, this.zoom)));
  }

  /** Where the middle of the map is in the pane. */
  get offset() {
    return this.paneSize.times(0.5).minus(this.#middle);
  }

  /** @param {Point} point In the scenario's units. */
  toMap(point) {
    return point.minus(this.#stations.centre).times(this.scale);
  }

  /** @param {Point} shift In pixels. */
  pan(shift) {
    this.#choose(this.#middle.minus(shift), this.scale);
  }

  /**
   * @param {number} factor
   * @param {Point} anchor The point of the pane that stays where it is.
   */
  zoomBy(factor, anchor) {
    const scale = this.#allowed(this.scale * factor);
    const fromMiddle = anchor.minus(this.paneSize.times(0.5));
    this.#choose(this.#middle.plus(fromMiddle).times(scale / this.scale).minus(fromMiddle), scale);
  }

  /**
   * Pans to a point if it is out of sight, or so near the edge that its label may be.
   * @param {Point} point In the map's pixels.
   */
  reveal(point) {
    if (this.chosen && !new Box(this.#middle, this.paneSize.minus(fitMargin)).contains(new Box(point, origin))) {
      this.#choose(point, this.scale);
    }
  }

  /** The point of the map in the middle of the pane. It never leaves the map, so the map cannot be lost. */
  get #middle() {
    return this.chosen ? this.bounds.nearestTo(this.toMap(new Point(this.chosen.x, this.chosen.y))) : origin;
  }

  get #fittingScale() {
    const room = this.paneSize.minus(fitMargin.times(2));
    const { x: width, y: height } = this.#stations.size;
    return Math.min(Math.max(room.x, 1) / Math.max(width, 1), Math.max(room.y, 1) / Math.max(height, 1));
  }

  /** @param {number} scale */
  #allowed(scale) {
    const needed = Math.max(this.#fittingScale * usualMostZoom, widestGap / this.#nearestDistance);
    return clamp(scale, this.#fittingScale * leastZoom, Math.min(needed, largestSide / this.#stations.size.length));
  }

  /**
   * @param {Point} middle In the map's pixels at the new scale.
   * @param {number} scale
   */
  #choose(middle, scale) {
    const { x, y } = this.#stations.centre.plus(middle.times(1 / scale));
    this.chosen = { x, y, scale };
  }
}
