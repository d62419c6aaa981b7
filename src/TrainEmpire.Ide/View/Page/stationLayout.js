/** @import { Camera } from './camera.js' */
import { Box, Point, clamp } from './geometry.js';
import { at } from './lists.js';

/** The pixels that stay free between two stations: at least a piece of track, and at most the room for a label with its wagons. */
const stationGaps = { narrowest: 8, widest: 160 };
const spreadingRounds = 80;

/** The circles grow over this many rounds. At full size from the start, one push could carry a station past its neighbour. */
const growingRounds = 40;
const edgeMargin = 16;

/** Stations on one spot are arranged as the seeds of a sunflower are, which spreads any number of them evenly. */
const goldenAngle = Math.PI * (3 - Math.sqrt(5));

/**
 * Where the stations are drawn, in the map's pixels. They stand to scale, but those that would hide each other are pushed apart.
 * The gap grows more slowly than the zoom, so zooming in brings them back to their true places.
 * @param {Point[]} spots In the scenario's units.
 * @param {Point[]} sizes In pixels.
 * @param {Camera} camera
 */
export function layOutStations(spots, sizes, camera) {
  const roomPerStation = Math.sqrt((camera.paneSize.x * camera.paneSize.y * camera.zoom) / spots.length);
  const gap = clamp(roomPerStation / 3 - 26, stationGaps.narrowest, stationGaps.widest);
  const radii = sizes.map(size => (size.x + gap) / 2);
  const bounds = camera.bounds.inflated(-edgeMargin);
  let centres = spots.map((spot, station) => {
    const earlier = spots.slice(0, station).filter(other => other.minus(spot).length === 0).length;
    return camera.toMap(spot).plus(Point.towards(goldenAngle * (earlier - 1)).times(Math.sqrt(earlier) * at(radii, station)));
  });
  for (let round = 1; round <= spreadingRounds; round++) {
    const grown = radii.map(radius => radius * Math.min(1, round / growingRounds));
    if (!pushApart(centres, grown) && round >= growingRounds) {
      break;
    }

    centres = centres.map(centre => bounds.nearestTo(centre));
  }

  return centres.map((centre, station) => new Box(centre, at(sizes, station)));
}

/**
 * Moves each two circles that overlap part of the way apart, and tells whether there were any.
 * @param {Point[]} centres
 * @param {number[]} radii
 */
function pushApart(centres, radii) {
  let hasMoved = false;
  for (let one = 0; one < centres.length; one++) {
    for (let other = 0; other < one; other++) {
      const way = at(centres, one).minus(at(centres, other));
      const overlap = at(radii, one) + at(radii, other) - way.length;
      if (overlap > 0.5) {
        const push = (way.length > 0 ? way.times(1 / way.length) : Point.towards(goldenAngle * one)).times(overlap / 3);
        centres[one] = at(centres, one).plus(push);
        centres[other] = at(centres, other).minus(push);
        hasMoved = true;
      }
    }
  }

  return hasMoved;
}
