/** @import { Scenario } from './model.js' */
/** @import { Player } from './player.js' */
import { Controls } from './controls.js';
import { html } from './dom.js';
import { gaugesOf } from './gauges.js';
import { at } from './lists.js';
import { MoveList } from './moveList.js';
import { numeral } from './symbols.js';
import { wagonListOf } from './wagonList.js';

/** @typedef {'Moves' | 'Wagons'} Tab */

/** What stands below or beside the map: the controls, the fuel, the score so far, and the list of moves or of wagons. */
export class Panel {
  element = html('section', 'panel');
  #gauges = html('div', 'gauges');
  #score = html('output', 'so-far');
  #wagons = html('div', 'list');
  #movesTab = this.#tabFor('Moves');
  #wagonsTab = this.#tabFor('Wagons');
  #player;
  #controls;

  /** @type {{ scenario: Scenario, moves: MoveList } | undefined} */
  #loaded;

  /**
   * The list that is open. A second click on its tab closes it, which leaves more room for the map.
   * @type {Tab | undefined}
   */
  #tab = 'Moves';

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    this.#controls = new Controls(player);
  }

  /** @param {Scenario} scenario */
  load(scenario) {
    const moves = new MoveList(scenario, step => this.#player.goTo(step));
    const tabs = html('div', 'tabs', this.#movesTab, this.#wagonsTab, this.#score);
    const hasPlan = scenario.isSearching || scenario.solution !== undefined;
    this.#loaded = { scenario, moves };
    this.#controls.element.hidden = this.#movesTab.hidden = this.#score.hidden = !hasPlan;
    this.#tab = hasPlan ? this.#tab : 'Wagons';

    // The lists' height follows from the stations and not from the moves, so the map keeps its size when a search ends.
    this.element.style.setProperty('--rows', String(scenario.stations.length));
    this.element.replaceChildren(this.#controls.element, this.#gauges, tabs, moves.element, this.#wagons);
    this.show();
  }

  show() {
    if (!this.#loaded) {
      return;
    }

    const { scenario, moves } = this.#loaded;
    const position = at(scenario.positions, this.#player.step);
    this.#movesTab.ariaExpanded = String(this.#tab === 'Moves');
    this.#wagonsTab.ariaExpanded = String(this.#tab === 'Wagons');
    moves.element.hidden = this.#tab !== 'Moves';
    this.#wagons.hidden = this.#tab !== 'Wagons';
    this.#controls.show();
    this.#gauges.replaceChildren(...gaugesOf(scenario, position));
    this.#score.replaceChildren(...(scenario.solution ? ['Score so far ', html('strong', '', numeral(position.score))] : []));
    this.#wagons.replaceChildren(wagonListOf(scenario, position));
    moves.show(this.#player.step);
  }

  /** @param {Tab} tab */
  #tabFor(tab) {
    const element = html('button', 'tab', tab);
    element.addEventListener('click', () => {
      this.#tab = this.#tab === tab ? undefined : tab;
      this.show();
    });
    return element;
  }
}
