import { clamp } from './geometry.js';

const millisecondsPerMove = 950;

/** How far the plan has been played, and whether it goes on by itself. */
export class Player {
  /** The number of moves in the plan. */
  length = 0;

  /** The step that the user chose. It may lie past the end, since a plan is gone for a moment after each edit. */
  chosen = 0;

  /** @type {ReturnType<typeof setInterval> | undefined} */
  #timer;
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  /** How many moves have been played. */
  get step() {
    return Math.min(this.chosen, this.length);
  }

  get isPlaying() {
    return this.#timer !== undefined;
  }

  /**
   * @param {number} length
   * @param {number} chosen
   */
  load(length, chosen) {
    this.#stop();
    this.length = length;
    this.chosen = chosen;
  }

  /** @param {number} step */
  goTo(step) {
    this.#stop();
    this.#move(step);
  }

  /** @param {number} moves */
  goBy(moves) {
    this.goTo(this.step + moves);
  }

  /** Pauses, or plays on. A plan that has ended starts again. */
  toggle() {
    if (this.isPlaying) {
      this.goBy(0);
    } else {
      this.#timer = setInterval(() => this.#move(this.step + 1), millisecondsPerMove);
      this.#move(this.step === this.length ? 0 : this.step + 1);
    }
  }

  /** @param {number} step */
  #move(step) {
    this.chosen = clamp(step, 0, this.length);
    if (this.chosen === this.length) {
      this.#stop();
    }

    this.#changed();
  }

  #stop() {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
