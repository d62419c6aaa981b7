/** @import { Position, Scenario } from './model.js' */
import { html } from './dom.js';
import { at } from './lists.js';
import { icon, nameOf, numeral } from './symbols.js';

/**
 * Every wagon with its destination, its place and its value, also where the map is too crowded to show them.
 * @param {Scenario} scenario
 * @param {Position} position
 */
export function wagonListOf(scenario, position) {
  const rows = position.wagons.map(({ station, isDelivered }, wagon) => {
    const { destination, value } = at(scenario.stations, wagon);
    return html(
      'li',
      isDelivered ? 'is-delivered' : '',
      html('span', 'words wagon', icon(isDelivered ? 'delivered' : 'wagon'), nameOf(scenario, wagon)),
      html('span', 'words', html('span', 'muted', 'for'), nameOf(scenario, destination)),
      isDelivered ? html('span', '', 'delivered') : html('span', 'words', html('span', 'muted', 'at'), nameOf(scenario, station)),
      html('span', 'number value', numeral(value)),
    );
  });
  return html('ul', 'wagons', ...rows);
}
