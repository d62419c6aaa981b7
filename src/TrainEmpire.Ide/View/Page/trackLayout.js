/** @import { Point } from './geometry.js' */
/** @import { Connection, Move, Scenario } from './model.js' */
import { Curve } from './geometry.js';
import { at, cheapest, sum } from './lists.js';

/** @typedef {Connection & { train: number, curve: Curve }} Lane The line that is drawn for one route on one connection. */

const laneWidth = 4.5;

/** The lanes of one connection move closer together rather than grow wider than a station. */
const widestTrack = 16;

/** A track keeps this many pixels from the middle of a station at which it does not stop. */
const trackClearance = 13;

/** The bends to try, as shares of the track's length. */
const bendShares = [0, 0.06, 0.09, 0.12, 0.16, 0.2, 0.25, 0.3].flatMap(share => [share, -share]);

/**
 * The lanes of all routes. Routes that share a connection run side by side, and bow around the stations that stand in their way.
 * @param {Scenario} scenario
 * @param {Point[]} centres
 * @returns {Lane[]}
 */
export function layOutLanes(scenario, centres) {
  return tracksOf(scenario).flatMap(({ from, to, trains }) => {
    const spacing = Math.min(laneWidth, widestTrack / trains.length);
    const others = centres.filter((_, station) => station !== from && station !== to);

    // Along a row of stations either side would do. Taking them in turn keeps the bows apart.
    const preferredSide = (from + to) % 2 === 0 ? 1 : -1;
    const curve = curveAround(at(centres, from), at(centres, to), preferredSide, others, trackClearance + (spacing * (trains.length - 1)) / 2);

    // Offsets count from the same side whichever way a track points, so that lanes keep their order from one track to the next.
    const side = 3 * curve.chord.x < curve.chord.y ? -1 : 1;
    return trains.map((train, lane) => ({ from, to, train, curve: curve.beside(side * spacing * (lane - (trains.length - 1) / 2)) }));
  });
}

/**
 * @param {Lane} lane
 * @param {Move} move
 */
export function isLaneOf(lane, move) {
  return lane.train === move.train && lane.from === Math.min(move.from, move.to) && lane.to === Math.max(move.from, move.to);
}

/**
 * The way that a move takes, in its own direction.
 * @param {Lane[]} lanes
 * @param {Move} move
 */
export function curveOf(lanes, move) {
  const lane = at(lanes, lanes.findIndex(lane => isLaneOf(lane, move)));
  return lane.from === move.from ? lane.curve : lane.curve.reversed;
}

/**
 * Each connection once, with the trains whose routes have it.
 * @param {Scenario} scenario
 */
function tracksOf(scenario) {
  /** @type {Map<string, Connection & { trains: number[] }>} */
  const tracks = new Map();
  for (const [train, route] of scenario.routes.entries()) {
    for (const { from, to } of route.connections) {
      const key = `${from}-${to}`;
      tracks.set(key, { from, to, trains: [...(tracks.get(key)?.trains ?? []), train] });
    }
  }

  return [...tracks.values()];
}

/**
 * The flattest curve that keeps clear of the other stations, or else the one that comes nearest to that.
 * @param {Point} start
 * @param {Point} end
 * @param {number} preferredSide 1 or -1.
 * @param {Point[]} others
 * @param {number} clearance
 */
function curveAround(start, end, preferredSide, others, clearance) {
  const straight = new Curve(start, end, 0);
  const { chord } = straight;
  const between = others
    .map(other => other.minus(start))
    .map(way => ({ share: way.dot(chord) / chord.dot(chord), offset: way.dot(chord.normal) }))
    .filter(({ share }) => share > 0 && share < 1);
  const curves = bendShares.map(share => new Curve(start, end, preferredSide * share * chord.length));

  /** @param {Curve} curve */
  const shortfallOf = curve => sum(between.map(({ share, offset }) => Math.max(0, clearance - Math.abs(offset - curve.bendAt(share)))));
  return cheapest(curves, shortfallOf) ?? straight;
}
