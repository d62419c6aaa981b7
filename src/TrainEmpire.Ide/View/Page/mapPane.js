/** @import { Pose } from './camera.js' */
/** @import { Scenario } from './model.js' */
import { Camera } from './camera.js';
import { html, translationTo } from './dom.js';
import { Drawing } from './drawing.js';
import { Point } from './geometry.js';
import { listenForGestures } from './gestures.js';
import { Grid } from './grid.js';
import { at, cheapest } from './lists.js';

/** A zoom is aimed at a station if it starts within this many pixels of it. */
const followedWithin = 40;

/** The pane in which the map is zoomed and panned. */
export class MapPane {
  element = html('div', 'map');
  #camera = new Camera();
  #grid = new Grid();
  #listener;
  #step = 0;

  /** @type {Drawing | undefined} */
  #drawing;

  /**
   * The scale for which the drawing is laid out, or undefined if it is not.
   * @type {number | undefined}
   */
  #drawnScale;

  /** @param {{ click(station: number): void, moved(): void }} listener */
  constructor(listener) {
    this.#listener = listener;
    listenForGestures(this.element, this);
    new ResizeObserver(() => this.#layOut()).observe(this.element);
  }

  /** What the user has zoomed and panned to, or undefined while the map is fitted. */
  get pose() {
    return this.#camera.chosen;
  }

  /**
   * @param {Scenario} scenario
   * @param {number} step
   * @param {Pose | undefined} pose
   */
  load(scenario, step, pose) {
    this.#drawing = new Drawing(scenario, { click: station => this.#listener.click(station), focus: station => this.#reveal(station) });
    this.#step = step;
    this.#camera.frame(this.#drawing.spots);
    this.#camera.chosen = pose;
    this.element.replaceChildren(this.#grid.element, this.#drawing.element);
    this.#layOut();
  }

  /** @param {number} step How many moves have been played. */
  show(step) {
    const isNext = step === this.#step + 1;
    if (step === this.#step) {
      return;
    }

    this.#step = step;
    if (this.#drawing && this.#drawnScale !== undefined) {
      this.#drawing.show(step, isNext);
      const move = this.#drawing.moveBefore(step);
      if (move) {
        this.#reveal(move.to);
      }
    }
  }

  /** @param {Point} shift */
  pan(shift) {
    this.#camera.pan(shift);
    this.#moved();
  }

  /**
   * @param {number} factor
   * @param {Point} anchor The point of the pane that stays where it is.
   */
  zoomBy(factor, anchor = this.#camera.paneSize.times(0.5)) {
    const { scale } = this.#camera;
    const before = this.#stationsInPane.map(station => station.minus(anchor));
    this.#camera.zoomBy(factor, anchor);
    this.#draw();

    // A station that was pushed aside moves back as the map grows. The camera follows it, or it would slip away from the pointer.
    const nearest = cheapest(before.keys(), station => at(before, station).length);
    if (nearest !== undefined && at(before, nearest).length < followedWithin) {
      const expected = anchor.plus(at(before, nearest).times(this.#camera.scale / scale));
      this.#camera.pan(expected.minus(at(this.#stationsInPane, nearest)));
    }

    this.#moved();
  }

  /** @param {number} station */
  zoomInOn(station) {
    this.zoomBy(2, this.#stationsInPane[station]);
  }

  fit() {
    this.#camera.chosen = undefined;
    this.#moved();
  }

  get #stationsInPane() {
    return this.#drawing?.centres.map(centre => centre.plus(this.#camera.offset)) ?? [];
  }

  /** @param {number} station */
  #reveal(station) {
    this.#camera.reveal(at(this.#drawing?.centres ?? [], station));
    this.#moved();
  }

  #moved() {
    this.#draw();
    this.#listener.moved();
  }

  #layOut() {
    this.#camera.paneSize = new Point(this.element.clientWidth, this.element.clientHeight);
    this.#drawnScale = undefined;
    this.#draw();
  }

  /** A hidden pane has no size and its labels cannot be measured, so it is drawn when it appears. */
  #draw() {
    if (!this.#drawing || this.#camera.paneSize.x === 0) {
      return;
    }

    if (this.#drawnScale !== this.#camera.scale) {
      this.#drawnScale = this.#camera.scale;
      this.#drawing.layOut(this.#camera);
      this.#drawing.show(this.#step, false);
    }

    this.#drawing.element.style.translate = translationTo(this.#camera.offset);
    this.#grid.show(this.#camera);
  }
}
