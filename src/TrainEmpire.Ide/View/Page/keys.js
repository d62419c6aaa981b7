/** @import { MapPane } from './mapPane.js' */
/** @import { Player } from './player.js' */
import { Point } from './geometry.js';

/** The factor by which a key or a button zooms. */
export const zoomStep = 1.6;
const panStep = 60;

/**
 * @param {Player} player
 * @param {MapPane} map
 */
export function listenForKeys(player, map) {
  /** @type {Record<string, () => void>} */
  const plain = {
    ArrowLeft: () => player.goBy(-1),
    ArrowUp: () => player.goBy(-1),
    ArrowRight: () => player.goBy(1),
    ArrowDown: () => player.goBy(1),
    Home: () => player.goTo(0),
    End: () => player.goTo(player.length),
    ' ': () => player.toggle(),
    '+': () => map.zoomBy(zoomStep),
    '=': () => map.zoomBy(zoomStep),
    '-': () => map.zoomBy(1 / zoomStep),
    0: () => map.fit(),
  };

  /** @type {Record<string, () => void>} */
  const shifted = {
    ...plain,
    ArrowLeft: () => map.pan(new Point(panStep, 0)),
    ArrowUp: () => map.pan(new Point(0, panStep)),
    ArrowRight: () => map.pan(new Point(-panStep, 0)),
    ArrowDown: () => map.pan(new Point(0, -panStep)),
  };

  document.addEventListener('keydown', event => {
    const action = (event.shiftKey ? shifted : plain)[event.key];
    const pressesButton = event.key === ' ' && event.target instanceof HTMLButtonElement;
    if (action && !pressesButton && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  });
}
