/** @import { Curve } from './geometry.js' */
/** @import { Move, Position, Scenario } from './model.js' */
import { html, translationTo } from './dom.js';
import { Point } from './geometry.js';
import { at, indicesAt } from './lists.js';
import { icon, trainBadge } from './symbols.js';

/** The pixels from one train to the next at a station. */
const trainSize = 19;
const travelMilliseconds = 550;

/** The trains on the map. */
export class TrainLayer {
  element = html('div', 'layer trains');
  #markers;

  /** @param {Scenario} scenario */
  constructor(scenario) {
    this.#markers = scenario.routes.map((_, train) => html('div', 'marker', trainBadge(train)));
    this.element.append(...this.#markers);
  }

  /**
   * @param {Position} position
   * @param {Point[]} centres
   */
  show(position, centres) {
    for (const [train, { station }] of position.trains.entries()) {
      const marker = at(this.#markers, train);
      const together = indicesAt(position.trains, station);
      const [place, { x: columns, y: rows }] = [together.indexOf(train), blockOf(together.length)];
      const shift = new Point((place % columns) - (columns - 1) / 2, Math.floor(place / columns) - (rows - 1) / 2);
      marker.getAnimations().forEach(animation => animation.finish());
      marker.style.translate = translationTo(at(centres, station).plus(shift.times(trainSize)));
    }
  }

  /**
   * Lets the train of the move that was just shown travel to its place, with its wagon.
   * @param {Move} move
   * @param {Curve} curve
   */
  travel(move, curve) {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) {
      return;
    }

    const marker = at(this.#markers, move.train);
    const way = curve.points(12).map(translationTo).with(-1, marker.style.translate);
    const animation = marker.animate({ translate: way }, { duration: travelMilliseconds, easing: 'ease-in-out' });
    if (move.wagon !== undefined) {
      const load = marker.appendChild(html('span', 'load', icon('wagon')));
      animation.addEventListener('finish', () => load.remove());
    }
  }
}

/**
 * The size in pixels of the most trains that ever stand at a station together.
 * @param {Scenario} scenario
 * @param {number} station
 */
export function roomForTrains(scenario, station) {
  return blockOf(Math.max(1, ...scenario.positions.map(position => indicesAt(position.trains, station).length))).times(trainSize);
}

/**
 * The columns and rows in which trains stand at one station.
 * @param {number} trains
 */
function blockOf(trains) {
  const columns = Math.ceil(Math.sqrt(trains));
  return new Point(columns, Math.ceil(trains / columns));
}
