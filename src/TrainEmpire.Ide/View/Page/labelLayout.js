/** @import { Curve } from './geometry.js' */
import { Box, Point } from './geometry.js';
import { at, cheapest, sum } from './lists.js';

/** @typedef {'brief' | 'full'} Detail A brief label has the name and an icon for each wagon. A full one has a row for each wagon. */
/** @typedef {{ marker: Box, sizes: Record<Detail, Point> }} LabelRequest */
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

/** On a crowded map a label stays brief if the full one would cover more pixels of track than this. */
const mostTrackCovered = 12;

/**
 * Finds each label a place where it covers no station and no other label, and little track. If they do not all fit in full, all
 * start brief, and those with room around them grow. A label with no place at all is undefined, and appears on zooming in.
 * @param {LabelRequest[]} requests
 * @param {Curve[]} curves
 * @param {Box} bounds
 */
export function layOutLabels(requests, curves, bounds) {
  const layout = new LabelLayout(requests, curves, bounds);
  layout.placeAll('full', Infinity, 1);
  if (layout.places.includes(undefined)) {
    layout.places.fill(undefined);
    layout.placeAll('brief', Infinity, labelDistances.length);
    layout.placeAll('full', mostTrackCovered, 1);
  }

  return layout.places;
}

class LabelLayout {
  /** @type {(LabelPlace | undefined)[]} */
  places;
  #requests;
  #bounds;
  #piecesNear;
  #mostCrowdedFirst;

  /**
   * @param {LabelRequest[]} requests
   * @param {Curve[]} curves
   * @param {Box} bounds
   */
  constructor(requests, curves, bounds) {
    const pieces = curves.flatMap(piecesOf);
    const surroundings = requests.map(({ marker, sizes }) => marker.inflated(Math.max(...labelDistances) + sizes.full.length));
    const crowds = requests.map(one => sum(requests.map(other => 1 / (1 + one.marker.centre.minus(other.marker.centre).length))));
    this.places = requests.map(() => undefined);
    this.#requests = requests;
    this.#bounds = bounds;
    this.#piecesNear = surroundings.map(box => pieces.filter(({ from, to }) => box.lengthInside(from, to) > 0));
    this.#mostCrowdedFirst = [...requests.keys()].sort((one, other) => at(crowds, other) - at(crowds, one));
  }

  /**
   * Gives each label its best free place at one detail. A label that finds none stays as it was.
   * @param {Detail} detail
   * @param {number} mostCovered The most pixels of track that a label may cover.
   * @param {number} distances How many of the distances to try.
   */
  placeAll(detail, mostCovered, distances) {
    for (const station of this.#mostCrowdedFirst) {
      const free = labelDistances
        .slice(0, distances)
        .flatMap(distance => labelDirections.map(direction => placeBeside(at(this.#requests, station), detail, direction, distance)))
        .filter(place => this.#isFree(place.box, station))
        .map(place => ({ place, covered: this.#trackUnder(place.box, station) }))
        .filter(({ covered }) => covered <= mostCovered);
      this.places[station] = cheapest(free, ({ place, covered }) => covered + place.distance)?.place ?? this.places[station];
    }
  }

  /**
   * @param {Box} box
   * @param {number} station
   */
  #isFree(box, station) {
    const padded = box.inflated(labelMargin);
    return (
      this.#bounds.contains(padded) &&
      this.#requests.every(({ marker }, other) => other === station || !(padded.overlaps(marker) || this.places[other]?.box.overlaps(padded)))
    );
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
