/** @import { Detail, LabelPlace } from './labelLayout.js' */
/** @import { Position, Scenario } from './model.js' */
import { html, translationTo } from './dom.js';
import { Point } from './geometry.js';
import { at, indicesAt } from './lists.js';
import { icon, nameOf, numeral } from './symbols.js';

/** A station's name, with the wagons that are there. */
export class Label {
  element = html('div', 'label');
  #scenario;
  #station;

  /**
   * @param {Scenario} scenario
   * @param {number} station
   */
  constructor(scenario, station) {
    this.#scenario = scenario;
    this.#station = station;
  }

  /**
   * The label as it looks at any time of the plan. Room is kept for the largest, so that no label jumps while a plan is played.
   * @param {Detail} detail
   */
  variants(detail) {
    const positions = new Map(this.#scenario.positions.map(position => [indicesAt(position.wagons, this.#station).join(), position]));
    return [...positions.values()].map(position => this.#content(detail, position));
  }

  /**
   * @param {LabelPlace | undefined} place
   * @param {Position} position
   */
  show(place, position) {
    this.element.hidden = !place;
    if (place) {
      const { box, direction } = place;
      const alignments = ['end', 'center', 'start'];
      this.element.replaceChildren(this.#content(place.detail, position));
      Object.assign(this.element.style, {
        translate: translationTo(new Point(box.left, box.top)),
        width: `${box.size.x}px`,
        height: `${box.size.y}px`,
        placeItems: `${at(alignments, direction.y + 1)} ${at(alignments, direction.x + 1)}`,
      });
    }
  }

  /**
   * @param {Detail} detail
   * @param {Position} position
   */
  #content(detail, position) {
    const wagons = indicesAt(position.wagons, this.#station).map(wagon => {
      const { isDelivered } = at(position.wagons, wagon);
      const words = detail === 'full' ? this.#wordsFor(wagon, isDelivered) : [];
      return html('span', isDelivered ? 'wagon is-delivered' : 'wagon', icon(isDelivered ? 'delivered' : 'wagon'), ...words);
    });
    return html('div', `card ${detail}`, nameOf(this.#scenario, this.#station), ...wagons);
  }

  /**
   * A wagon at its own station goes without its name, which stands right above it.
   * @param {number} wagon
   * @param {boolean} isDelivered
   */
  #wordsFor(wagon, isDelivered) {
    const { destination, value } = at(this.#scenario.stations, wagon);
    return [
      (isDelivered || wagon !== this.#station) && nameOf(this.#scenario, wagon),
      !isDelivered && html('span', 'muted', '→'),
      !isDelivered && nameOf(this.#scenario, destination),
      html('span', 'value', numeral(value)),
    ];
  }
}
