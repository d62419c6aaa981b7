/** @import { Position, Scenario } from './model.js' */
import { html } from './dom.js';
import { at } from './lists.js';
import { numeral, routeClass, trainBadge } from './symbols.js';

/** Four digits, or the whole number if that has more. */
const fuelFormat = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4, maximumFractionDigits: 0, roundingPriority: 'morePrecision' });

/**
 * The fuel that each train has left.
 * @param {Scenario} scenario
 * @param {Position} position
 */
export function gaugesOf(scenario, position) {
  return position.trains.map(({ station, fuel }, train) => {
    const level = html('span', 'level');
    level.style.width = `${(100 * fuel) / (scenario.fuel || 1)}%`;
    const amount = html('span', '', html('span', 'fuel', fuelFormat.format(fuel)), html('span', 'muted', ' fuel'));
    const gauge = html('div', `gauge ${routeClass(train)}`, trainBadge(train), amount, html('span', 'tank', level));
    gauge.title = `Train ${train + 1} is at ${at(scenario.stations, station).name}, with ${numeral(fuel)} of ${numeral(scenario.fuel)} fuel`;
    return gauge;
  });
}
