/** @import { Scenario } from './model.js' */
import { html } from './dom.js';
import { counted, numeral } from './symbols.js';

/**
 * The scenario's name, its score, and a line that describes it.
 * @param {Scenario} scenario
 */
export function headingOf(scenario) {
  const summary = html('p', 'summary muted', html('bdi', '', scenario.description || sizeOf(scenario)));
  summary.title = [scenario.description, sizeOf(scenario)].join('\n').trim();
  return [html('h1', '', html('bdi', '', scenario.name)), statusOf(scenario), summary];
}

/** @param {Scenario} scenario */
function statusOf({ solution, isSearching }) {
  if (!solution) {
    return html('p', 'status muted', isSearching && 'Searching…');
  }

  return solution.score === solution.bound
    ? html('p', 'status proven', `Score ${numeral(solution.score)}`)
    : html('p', 'status unproven', `Best found ${numeral(solution.score)}, at most ${numeral(solution.bound)}`);
}

/** @param {Scenario} scenario */
function sizeOf({ stations, routes, solution }) {
  const moves = solution ? [counted(solution.moves.length, 'move')] : [];
  return [counted(stations.length, 'station'), counted(routes.length, 'route'), ...moves].join(' · ');
}
