/** @import { Move, Scenario } from './model.js' */
import { html } from './dom.js';
import { icon, nameOf, numeral, trainBadge } from './symbols.js';

/** The moves of the plan. A click on one plays the plan up to it. */
export class MoveList {
  element = html('div', 'list');
  #rows;

  /**
   * @param {Scenario} scenario
   * @param {(step: number) => void} goTo
   */
  constructor(scenario, goTo) {
    this.#rows = (scenario.solution?.moves ?? []).map((move, index) => {
      const row = rowOfMove(scenario, move, index + 1);
      row.addEventListener('click', () => goTo(index + 1));
      return row;
    });
    const absence = scenario.solution ? 'No move earns anything.' : 'Searching for the best plan…';
    this.element.append(this.#rows.length > 0 ? html('ol', 'moves', ...this.#rows) : html('p', 'muted', absence));
  }

  /** @param {number} step How many moves have been played. */
  show(step) {
    for (const [index, row] of this.#rows.entries()) {
      row.ariaCurrent = index === step - 1 ? 'step' : null;
    }

    // scrollIntoView would also scroll a page that has the view in a frame.
    const row = this.#rows[Math.max(0, step - 1)];
    if (row) {
      this.element.scrollTop = row.offsetTop - (this.element.clientHeight - row.offsetHeight) / 2;
    }
  }
}

/**
 * @param {Scenario} scenario
 * @param {Move} move
 * @param {number} number
 */
function rowOfMove(scenario, { train, from, to, wagon, points, takenOverFrom }, number) {
  const handOff = takenOverFrom !== undefined && html('span', 'muted', `from train ${takenOverFrom + 1}`);
  return html(
    'li',
    '',
    html('span', 'muted number', String(number)),
    trainBadge(train),
    html('span', 'words', nameOf(scenario, from), html('span', 'muted', '→'), nameOf(scenario, to)),
    wagon === undefined ? html('span', 'muted', 'empty') : html('span', 'words wagon', icon('wagon'), nameOf(scenario, wagon), handOff),
    html('span', 'number points', points !== undefined && `+${numeral(points)}`),
  );
}
