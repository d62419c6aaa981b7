/** @import { Pose } from './camera.js' */
/** @import { Scenario } from './model.js' */
import { button, html } from './dom.js';
import { headingOf } from './heading.js';
import { listenForKeys, zoomStep } from './keys.js';
import { MapPane } from './mapPane.js';
import { Panel } from './panel.js';
import { Player } from './player.js';
import { icon } from './symbols.js';

/** @typedef {{ step: number, pose?: Pose }} Viewpoint How far the plan is played, and which part of the map is in sight. */

/**
 * What the page around the view wants to hear of.
 * @typedef {object} Host
 * @property {(station: number) => void} [openStation] A station was clicked. By default the map zooms in on it.
 * @property {(viewpoint: Viewpoint) => void} [remember] The user stepped, zoomed or panned.
 */

/** A scenario to look at and to step through. It fills the page: the file that `draw` writes, or the editor's preview. */
export class View {
  #header = html('header', '');
  #note = html('p', 'note');
  #element = html('main', 'view');
  #zoomButtons;
  #player;
  #map;
  #panel;

  /** @param {Host} host */
  constructor({ openStation, remember }) {
    this.#player = new Player(() => {
      this.#map.show(this.#player.step);
      this.#panel.show();
      remember?.(this.#viewpoint);
    });
    this.#map = new MapPane({
      click: openStation ?? (station => this.#map.zoomInOn(station)),
      moved: () => remember?.(this.#viewpoint),
    });
    this.#panel = new Panel(this.#player);
    this.#zoomButtons = html(
      'div',
      'zoom',
      button('Zoom out', '-', icon('zoomOut'), () => this.#map.zoomBy(1 / zoomStep)),
      button('Zoom in', '+', icon('zoomIn'), () => this.#map.zoomBy(zoomStep)),
      button('Fit', '0', icon('fit'), () => this.#map.fit()),
    );
    this.#note.role = 'status';
    this.#element.append(this.#header, this.#map.element, this.#panel.element, this.#note);
    this.clear();
    listenForKeys(this.#player, this.#map);
    document.body.append(this.#element);
  }

  /**
   * @param {Scenario} scenario
   * @param {Viewpoint} viewpoint By default it stays as it is, as it should after an edit.
   */
  show(scenario, viewpoint = this.#viewpoint) {
    this.#element.classList.remove('is-empty');
    this.#header.replaceChildren(...headingOf(scenario), this.#zoomButtons);
    this.#player.load(scenario.solution?.moves.length ?? 0, viewpoint.step);
    this.#panel.load(scenario);
    this.#map.load(scenario, this.#player.step, viewpoint.pose);
  }

  /** Takes the scenario away. */
  clear() {
    this.#element.classList.add('is-empty');
    this.#header.replaceChildren();
    this.#player.load(0, 0);
  }

  /** @param {string} text Why there is no scenario, or why the one in sight is out of date; empty if it is not. */
  setNote(text) {
    this.#note.textContent = text;
    this.#element.classList.toggle('is-outdated', text !== '');
  }

  /** @returns {Viewpoint} */
  get #viewpoint() {
    return { step: this.#player.chosen, pose: this.#map.pose };
  }
}
