/** @import { Camera } from './camera.js' */
import { Point, clamp } from './geometry.js';
import { at } from './lists.js';

/** The narrowest gap leaves a piece of track between two trains, and the widest has room for a label with its wagons. */
const stationGaps = { narrowest: 27, widest: 170 };
const spreadingRounds = 60;
const edgeMargin = 16;

/** Stations on one spot part in directions that differ by this angle, which spreads any number of them evenly. */
const goldenAngle = Math.PI * (3 - Math.sqrt(5));

/**
 * Where the stations are drawn, in the map's pixels. They stand to scale, but those that would hide each other are pushed apart.
 * The gap grows more slowly than the zoom, so zooming in brings them back to their true places.
 * @param {Point[]} stations In the scenario's units.
 * @param {Camera} camera
 */
export function layOutStations(stations, camera) {
  const areaPerStation = (camera.paneSize.x * camera.paneSize.y) / stations.length;
  const gap = clamp(Math.sqrt(areaPerStation * camera.zoom) / 4, stationGaps.narrowest, stationGaps.widest);
  const bounds = camera.bounds.inflated(-edgeMargin);
  let centres = stations.map(station => camera.toMap(station));
  for (let round = 0; round < spreadingRounds && pushApart(centres, gap); round++) {
    centres = centres.map(centre => bounds.nearestTo(centre));
  }

  return centres;
}

/**
 * Moves each pair that is nearer than the gap part of the way apart, and tells whether there was one.
 * @param {Point[]} centres
 * @param {number} gap
 */
function pushApart(centres, gap) {
  let hasMoved = false;
  for (let one = 0; one < centres.length; one++) {
    for (let other = 0; other < one; other++) {
      const way = at(centres, one).minus(at(centres, other));
      const shortfall = gap - way.length;
      if (shortfall > 0.5) {
        const direction = way.length < 0.01 ? Point.towards(goldenAngle * (one + other - 1)) : way.times(1 / way.length);
        centres[one] = at(centres, one).plus(direction.times(shortfall / 3));
        centres[other] = at(centres, other).minus(direction.times(shortfall / 3));
        hasMoved = true;
      }
    }
  }

  return hasMoved;
}
