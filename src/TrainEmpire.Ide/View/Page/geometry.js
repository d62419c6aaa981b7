/** A point or a vector, with y pointing down as on the screen. */
export class Point {
  /**
   * @param {number} x
   * @param {number} y
   */
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }

  /** @param {number} angle */
  static towards(angle) {
    return new Point(Math.cos(angle), Math.sin(angle));
  }

  get length() {
    return Math.hypot(this.x, this.y);
  }

  /** The vector of length 1 at a right angle to this one. */
  get normal() {
    return new Point(-this.y, this.x).times(1 / (this.length || 1));
  }

  /** @param {Point} other */
  plus(other) {
    return new Point(this.x + other.x, this.y + other.y);
  }

  /** @param {Point} other */
  minus(other) {
    return new Point(this.x - other.x, this.y - other.y);
  }

  /** @param {number} factor */
  times(factor) {
    return new Point(this.x * factor, this.y * factor);
  }

  /** @param {Point} other */
  dot(other) {
    return this.x * other.x + this.y * other.y;
  }

  /** The coordinates as an SVG path takes them. */
  toString() {
    return `${this.x.toFixed(1)},${this.y.toFixed(1)}`;
  }
}

export const origin = new Point(0, 0);

export class Box {
  /**
   * @param {Point} centre
   * @param {Point} size
   */
  constructor(centre, size) {
    this.centre = centre;
    this.size = size;
    this.left = centre.x - size.x / 2;
    this.right = centre.x + size.x / 2;
    this.top = centre.y - size.y / 2;
    this.bottom = centre.y + size.y / 2;
  }

  /** @param {Point[]} points */
  static around(points) {
    if (points.length === 0) {
      return new Box(origin, origin);
    }

    const [xs, ys] = [points.map(point => point.x), points.map(point => point.y)];
    const [least, most] = [new Point(Math.min(...xs), Math.min(...ys)), new Point(Math.max(...xs), Math.max(...ys))];
    return new Box(least.plus(most).times(0.5), most.minus(least));
  }

  /** @param {number} margin */
  inflated(margin) {
    return new Box(this.centre, this.size.plus(new Point(2 * margin, 2 * margin)));
  }

  /** @param {Box} other */
  overlaps(other) {
    return this.left < other.right && other.left < this.right && this.top < other.bottom && other.top < this.bottom;
  }

  /** @param {Box} other */
  contains(other) {
    return this.left <= other.left && other.right <= this.right && this.top <= other.top && other.bottom <= this.bottom;
  }

  /** @param {Point} point */
  nearestTo(point) {
    return new Point(clamp(point.x, this.left, this.right), clamp(point.y, this.top, this.bottom));
  }

  /**
   * The length of the part of a line that lies inside, by Liang and Barsky's clipping.
   * @param {Point} from
   * @param {Point} to
   */
  lengthInside(from, to) {
    const way = to.minus(from);
    const [left, right] = [(this.left - from.x) / way.x, (this.right - from.x) / way.x];
    const [top, bottom] = [(this.top - from.y) / way.y, (this.bottom - from.y) / way.y];
    const enters = Math.max(0, Math.min(left, right), Math.min(top, bottom));
    const leaves = Math.min(1, Math.max(left, right), Math.max(top, bottom));
    return leaves > enters ? (leaves - enters) * way.length : 0;
  }
}

/** A parabola between two points. */
export class Curve {
  /**
   * @param {Point} start
   * @param {Point} end
   * @param {number} bend How far the middle lies beside the straight line.
   */
  constructor(start, end, bend) {
    this.start = start;
    this.end = end;
    this.bend = bend;
  }

  get chord() {
    return this.end.minus(this.start);
  }

  get reversed() {
    return new Curve(this.end, this.start, -this.bend);
  }

  /** The curve as an SVG path. */
  get path() {
    const control = this.start.plus(this.chord.times(0.5)).plus(this.chord.normal.times(2 * this.bend));
    return `M${this.start.toString()} Q${control.toString()} ${this.end.toString()}`;
  }

  /** @param {number} share From 0 at the start to 1 at the end. */
  bendAt(share) {
    return 4 * this.bend * share * (1 - share);
  }

  /** @param {number} share From 0 at the start to 1 at the end. */
  pointAt(share) {
    return this.start.plus(this.chord.times(share)).plus(this.chord.normal.times(this.bendAt(share)));
  }

  /** @param {number} pieces */
  points(pieces) {
    return Array.from({ length: pieces + 1 }, (_, piece) => this.pointAt(piece / pieces));
  }

  /** @param {number} offset */
  beside(offset) {
    const shift = this.chord.normal.times(offset);
    return new Curve(this.start.plus(shift), this.end.plus(shift), this.bend);
  }
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.max(least, Math.min(value, most));
}
