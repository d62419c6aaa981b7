/** @import { Curve } from './geometry.js' */
import { Box, Point } from './geometry.js';
import { at, cheapest, sum } from './lists.js';

/** @typedef {'brief' | 'full'} Detail A brief label has the name and an icon for each wagon. A full one has a row for each wagon. */
/** @typedef {{ marker: Box, sizes: Record<Detail, Point> }} LabelRequest */
/** @typedef {{ curves: Curve[], bounds: Box, reserved: Box }} Surroundings The tracks, the room for labels, and a part to keep free. */
/** @typedef {{ detail: Detail, box: Box, direction: Point, distance: number }} LabelPlace */

/** The sides of a station on which its label may stand, the best first. */
const labelDirections = [
  new Point(1, 0),
  new Point(-1, 0),
  new Point(0, -1),
  new Point(0, 1),
  new Point(1, -1),
  new Point(1, 1),
  new Point(-1, -1),
  new Point(-1, 1),
];

/** How far a label may stand from its station, in pixels. All but the first need a line that leads to it. */
const labelDistances = [0, 14, 30];
const labelMargin = 2;

/** A label within this many pixels of another station could be taken for that one's. */
const confusingDistance = 26;

/** On a crowded map, a full label may cover one pixel of track for each this many square pixels that the map has for a station. */
const areaPerCoveredPixel = 900;

/**
 * Finds each label a place where it covers no station and no other label, and little track. If they do not all fit in full, all
 * start brief, and those with room around them grow. A label with no place at all is undefined, and appears on zooming in.
 * @param {LabelRequest[]} requests
 * @param {Surroundings} surroundings
 */
export function layOutLabels(requests, surroundings) {
  const layout = new LabelLayout(requests, surroundings);

  /** @param {(request: LabelRequest) => number} urgencyOf */
  const orderBy = urgencyOf => [...requests.keys()].sort((one, other) => urgencyOf(at(requests, other)) - urgencyOf(at(requests, one)));
  const largestFirst = orderBy(({ sizes }) => sizes.full.x * sizes.full.y);
  const mostCrowdedFirst = orderBy(({ marker }) => sum(requests.map(other => 1 / (1 + marker.centre.minus(other.marker.centre).length))));
  for (const order of [mostCrowdedFirst, largestFirst]) {
    if (order.every(station => layout.place(station, 'full'))) {
      return layout.places;
    }

    layout.places.fill(undefined);
  }

  const { size } = surroundings.bounds;
  mostCrowdedFirst.forEach(station => layout.place(station, 'brief'));
  mostCrowdedFirst.forEach(station => layout.place(station, 'full', (size.x * size.y) / requests.length / areaPerCoveredPixel));
  return layout.places;
}

class LabelLayout {
  /** @type {(LabelPlace | undefined)[]} */
  places;
  #requests;
  #surroundings;
  #piecesNear;

  /**
   * @param {LabelRequest[]} requests
   * @param {Surroundings} surroundings
   */
  constructor(requests, surroundings) {
    const pieces = surroundings.curves.flatMap(piecesOf);
    const reaches = requests.map(({ marker, sizes }) => marker.inflated(Math.max(...labelDistances) + sizes.full.length));
    this.places = requests.map(() => undefined);
    this.#requests = requests;
    this.#surroundings = surroundings;
    this.#piecesNear = reaches.map(reach => pieces.filter(({ from, to }) => reach.lengthInside(from, to) > 0));
  }

  /**
   * Gives a label its best free place, and tells whether there is one. If not, the label stays as it was.
   * @param {number} station
   * @param {Detail} detail
   * @param {number} highestCost A place costs pixels: of the track that it covers, of its nearness to other stations, and of its distance.
   */
  place(station, detail, highestCost = Infinity) {
    const affordable = labelDistances
      .flatMap(distance => labelDirections.map(direction => placeBeside(at(this.#requests, station), detail, direction, distance)))
      .filter(place => this.#isFree(place.box, station))
      .map(place => ({ place, cost: this.#trackUnder(place.box, station) + this.#nearnessToOthers(place.box, station) + place.distance }))
      .filter(({ cost }) => cost <= highestCost);
    this.places[station] = cheapest(affordable, ({ cost }) => cost)?.place ?? this.places[station];
    return affordable.length > 0;
  }

  /**
   * @param {Box} box
   * @param {number} station
   */
  #isFree(box, station) {
    const padded = box.inflated(labelMargin);
    return (
      this.#surroundings.bounds.contains(padded) &&
      !this.#surroundings.reserved.overlaps(box) &&
      this.#requests.every(({ marker }, other) => other === station || !(padded.overlaps(marker) || this.places[other]?.box.overlaps(padded)))
    );
  }

  /**
   * @param {Box} box
   * @param {number} station
   */
  #nearnessToOthers(box, station) {
    const others = this.#requests.filter((_, other) => other !== station).map(({ marker }) => marker.centre);
    return sum(others.map(centre => Math.max(0, confusingDistance - box.nearestTo(centre).minus(centre).length)));
  }

  /**
   * @param {Box} box
   * @param {number} station
   */
  #trackUnder(box, station) {
    const padded = box.inflated(labelMargin);
    return sum(at(this.#piecesNear, station).map(({ from, to }) => padded.lengthInside(from, to)));
  }
}

/**
 * @param {LabelRequest} request
 * @param {Detail} detail
 * @param {Point} direction
 * @param {number} distance
 * @returns {LabelPlace}
 */
function placeBeside({ marker, sizes }, detail, direction, distance) {
  const gap = distance / direction.length + (direction.length > 1 ? -labelMargin : labelMargin);
  const reach = marker.inflated(gap).size.plus(sizes[detail]).times(0.5);
  const centre = marker.centre.plus(new Point(direction.x * reach.x, direction.y * reach.y));
  return { detail, box: new Box(centre, sizes[detail]), direction, distance };
}

/**
 * The straight pieces that stand for a curve.
 * @param {Curve} curve
 */
function piecesOf(curve) {
  const points = curve.points(curve.bend === 0 ? 1 : 4);
  return points.slice(1).map((to, piece) => ({ from: at(points, piece), to }));
}
