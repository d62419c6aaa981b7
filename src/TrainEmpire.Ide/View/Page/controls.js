/** @import { Player } from './player.js' */
import { button, html } from './dom.js';
import { icon } from './symbols.js';

/** The buttons and the slider that step through a plan. */
export class Controls {
  element = html('div', 'controls');
  #slider = html('input', '');
  #counter = html('output', 'counter');
  #player;
  #backwards;
  #forwards;
  #play;
  #playIcon = icon('play');
  #pauseIcon = icon('pause');

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    this.#backwards = [
      button('Start', 'Home', icon('first'), () => player.goTo(0)),
      button('Previous move', '←', icon('previous'), () => player.goBy(-1)),
    ];
    this.#play = button('Play', 'Space', this.#playIcon, () => player.toggle());
    this.#forwards = [
      button('Next move', '→', icon('next'), () => player.goBy(1)),
      button('End', 'End', icon('last'), () => player.goTo(player.length)),
    ];
    this.#play.classList.add('primary');
    this.#slider.type = 'range';
    this.#slider.ariaLabel = 'Moves played';
    this.#slider.addEventListener('input', () => player.goTo(this.#slider.valueAsNumber));
    this.element.append(...this.#backwards, this.#play, ...this.#forwards, this.#slider, this.#counter);
  }

  show() {
    const { step, length, isPlaying } = this.#player;

    // A button that is truly disabled would lose the keyboard's focus at the end of the plan.
    this.#backwards.forEach(element => (element.ariaDisabled = String(step === 0)));
    this.#forwards.forEach(element => (element.ariaDisabled = String(step === length)));
    this.#play.ariaDisabled = String(length === 0);
    this.#play.ariaLabel = isPlaying ? 'Pause' : 'Play';
    this.#play.title = `${this.#play.ariaLabel} (Space)`;
    this.#play.replaceChildren(isPlaying ? this.#pauseIcon : this.#playIcon);
    this.#slider.disabled = length === 0;
    this.#slider.max = String(length);
    this.#slider.valueAsNumber = step;
    this.#counter.textContent = length === 0 ? '' : step === 0 ? 'Start' : `Move ${step} of ${length}`;
  }
}
