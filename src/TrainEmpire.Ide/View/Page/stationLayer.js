/** @import { Box } from './geometry.js' */
/** @import { Detail, LabelPlace, Surroundings } from './labelLayout.js' */
/** @import { Position, Scenario } from './model.js' */
import { html, svg, translationTo } from './dom.js';
import { Point } from './geometry.js';
import { Label } from './label.js';
import { layOutLabels } from './labelLayout.js';
import { at, indicesAt } from './lists.js';
import { numeral } from './symbols.js';

/** The stations of the map, each a button with a label. */
export class StationLayer {
  element = html('div', 'layer');
  #scenario;
  #buttons;
  #labels;
  #leaders = svg('path', { class: 'leader' });

  /** @type {Record<Detail, Point>[] | undefined} */
  #labelSizes;

  /** @type {(LabelPlace | undefined)[]} */
  #places = [];

  /**
   * @param {Scenario} scenario
   * @param {{ click(station: number): void, focus(station: number): void }} listener
   */
  constructor(scenario, listener) {
    this.#scenario = scenario;
    this.#labels = scenario.stations.map((_, station) => new Label(scenario, station));
    this.#buttons = scenario.stations.map(({ name }, station) => {
      const element = html('button', 'station');
      element.ariaLabel = name;
      element.addEventListener('focus', () => element.matches(':focus-visible') && listener.focus(station));
      element.addEventListener('click', () => listener.click(station));
      at(this.#labels, station).element.addEventListener('click', () => listener.click(station));
      return element;
    });
    this.element.append(svg('svg', { class: 'layer' }, this.#leaders), ...this.#labels.map(label => label.element), ...this.#buttons);
  }

  /**
   * @param {Box[]} markers The room for each station and its trains.
   * @param {Surroundings} surroundings
   */
  layOut(markers, surroundings) {
    const sizes = (this.#labelSizes ??= this.#measureLabels());
    const requests = markers.map((marker, station) => ({ marker, sizes: at(sizes, station) }));
    this.#places = layOutLabels(requests, surroundings);
    for (const [station, { centre }] of markers.entries()) {
      at(this.#buttons, station).style.translate = translationTo(centre);
    }

    const leaders = markers.map(({ centre }, station) => {
      const place = this.#places[station];
      return place && place.distance > 0 ? `M${centre.toString()} L${place.box.nearestTo(centre).toString()}` : '';
    });
    this.#leaders.setAttribute('d', leaders.join(''));
  }

  /** @param {Position} position */
  show(position) {
    for (const [station, label] of this.#labels.entries()) {
      label.show(this.#places[station], position);
      at(this.#buttons, station).title = label.element.title = this.#tooltipOf(station, position);
    }
  }

  /** The size of each label's largest variant. All are added before any is measured, so the browser lays out the page only once. */
  #measureLabels() {
    const variants = this.#labels.map(label => ({ brief: label.variants('brief'), full: label.variants('full') }));
    const stage = this.element.appendChild(html('div', '', ...variants.flatMap(({ brief, full }) => [...brief, ...full])));

    /** @param {HTMLElement[]} cards */
    const largest = cards => new Point(Math.max(...cards.map(card => card.offsetWidth)), Math.max(...cards.map(card => card.offsetHeight)));
    const sizes = variants.map(({ brief, full }) => ({ brief: largest(brief), full: largest(full) }));
    stage.remove();
    return sizes;
  }

  /**
   * @param {number} station
   * @param {Position} position
   */
  #tooltipOf(station, position) {
    const { stations } = this.#scenario;
    const { name, x, y } = at(stations, station);
    const wagons = indicesAt(position.wagons, station).map(wagon => {
      const { label, destination, value } = at(stations, wagon);
      return `Wagon ${label}, worth ${numeral(value)}, ${at(position.wagons, wagon).isDelivered ? 'delivered' : `for ${at(stations, destination).label}`}`;
    });
    return [`${name} (${x}, ${y})`, ...wagons].join('\n');
  }
}
