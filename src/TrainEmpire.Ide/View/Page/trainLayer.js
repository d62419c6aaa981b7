/** @import { Curve } from './geometry.js' */
/** @import { Move, Position, Scenario } from './model.js' */
import { html, translationTo } from './dom.js';
import { Point } from './geometry.js';
import { at, indicesAt } from './lists.js';
import { icon, trainBadge } from './symbols.js';

/** The pixels from one train to the next at a station. */
export const trainSize = 19;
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
      const shift = (together.indexOf(train) - (together.length - 1) / 2) * trainSize;
      marker.getAnimations().forEach(animation => animation.finish());
      marker.style.translate = translationTo(at(centres, station).plus(new Point(shift, 0)));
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
