/** @import { Curve } from './geometry.js' */
/** @import { Move, Scenario } from './model.js' */
/** @import { Lane } from './trackLayout.js' */
import { svg } from './dom.js';
import { routeClass } from './symbols.js';
import { curveOf, isLaneOf } from './trackLayout.js';

/** With more lanes than this, those that the plan does not use are drawn fainter, so that the plan stands out. */
const manyLanes = 60;

/** The routes on the map, and an arrow on the last move. */
export class TrackLayer {
  #lanes = svg('g', {});
  #lastMove = svg('g', {});
  element = svg('svg', { class: 'layer', 'aria-hidden': 'true' }, this.#lanes, this.#lastMove);
  #moves;

  /** @param {Scenario} scenario */
  constructor(scenario) {
    this.#moves = scenario.solution?.moves;
  }

  /** @param {Lane[]} lanes */
  layOut(lanes) {
    // One path for each route and use is much faster to draw than one for each lane.
    /** @type {Map<string, string>} */
    const paths = new Map();
    for (const lane of lanes) {
      const style = `${this.#useOf(lane)} ${routeClass(lane.train)}`;
      paths.set(style, (paths.get(style) ?? '') + lane.curve.path);
    }

    const elements = [...paths].map(([style, d]) => svg('path', { class: `lane ${style}`, d }));
    const idle = elements.filter(element => element.classList.contains('idle'));
    this.#lanes.classList.toggle('many', lanes.length > manyLanes);
    this.#lanes.replaceChildren(...idle, ...elements.filter(element => !idle.includes(element)));
  }

  /**
   * @param {Move | undefined} move
   * @param {Lane[]} lanes
   */
  show(move, lanes) {
    this.#lastMove.replaceChildren();
    if (move) {
      const curve = curveOf(lanes, move);
      this.#lastMove.setAttribute('class', `last-move ${routeClass(move.train)}`);
      this.#lastMove.append(
        svg('path', { class: 'glow', d: curve.path }),
        svg('path', { class: move.wagon === undefined ? 'lane empty' : 'lane loaded', d: curve.path }),
        arrowOn(curve),
      );
    }
  }

  /** @param {Lane} lane */
  #useOf(lane) {
    const moves = this.#moves?.filter(move => isLaneOf(lane, move));
    if (!moves) {
      return 'plain';
    }

    return moves.length === 0 ? 'idle' : moves.some(move => move.wagon !== undefined) ? 'loaded' : 'empty';
  }
}

/**
 * In its middle, a parabola runs parallel to its chord.
 * @param {Curve} curve
 */
function arrowOn(curve) {
  const degrees = (Math.atan2(curve.chord.y, curve.chord.x) * 180) / Math.PI;
  return svg('path', { class: 'arrow', d: 'M8 0-6 7.5-3 0-6-7.5z', transform: `translate(${curve.pointAt(0.5).toString()}) rotate(${degrees})` });
}
