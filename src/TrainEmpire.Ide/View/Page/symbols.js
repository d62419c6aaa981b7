// The pieces that the map and the lists share. The icons are shapes, so they need no font.
/** @import { Scenario } from './model.js' */
import { html, svg } from './dom.js';
import { at } from './lists.js';

const iconPaths = {
  first: 'M3 3h2v10H3zM13 3v10L6 8z',
  previous: 'M10.2 2.4 11.6 3.8 7.4 8l4.2 4.2-1.4 1.4L4.6 8z',
  play: 'M4 2.5 13.5 8 4 13.5z',
  pause: 'M4 3h3v10H4zM9 3h3v10H9z',
  next: 'M5.8 2.4 4.4 3.8 8.6 8l-4.2 4.2 1.4 1.4L11.4 8z',
  last: 'M11 3h2v10h-2zM3 3v10l7-5z',
  zoomIn: 'M7 3h2v4h4v2H9v4H7V9H3V7h4z',
  zoomOut: 'M3 7h10v2H3z',
  fit: 'M2 2h5v2H4v3H2zM9 2h5v5h-2V4H9zM2 9h2v3h3v2H2zM12 9h2v5H9v-2h3z',
  wagon: 'M0 3h16l-1.5 7h-13zM4.5 10a2 2 0 1 0 .01 0zM11.5 10a2 2 0 1 0 .01 0z',
  delivered: 'M1 8.5 3 6.5l3 3 7-7 2 2-9 9z',
};

/** @param {keyof typeof iconPaths} name */
export function icon(name) {
  return svg('svg', { class: `icon ${name}`, viewBox: '0 0 16 16', 'aria-hidden': 'true' }, svg('path', { d: iconPaths[name] }));
}

/**
 * The CSS class that gives an element the colour of a train's route.
 * @param {number} train
 */
export function routeClass(train) {
  return `route-${train + 1}`;
}

/** @param {number} train */
export function trainBadge(train) {
  const badge = html('span', `train ${routeClass(train)}`, String(train + 1));
  badge.role = 'img';
  badge.ariaLabel = `Train ${train + 1}`;
  return badge;
}

/**
 * A station's or a wagon's name. It is isolated, so that a right-to-left name cannot turn an arrow's sides around.
 * @param {Scenario} scenario
 * @param {number} station
 */
export function nameOf(scenario, station) {
  return html('bdi', 'name', at(scenario.stations, station).label);
}

/** @param {number} number */
export function numeral(number) {
  return number.toLocaleString('en-US');
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;
}
