/** @import { Camera } from './camera.js' */
/** @import { Scenario } from './model.js' */
/** @import { Lane } from './trackLayout.js' */
import { html } from './dom.js';
import { Point } from './geometry.js';
import { captionIn } from './grid.js';
import { at } from './lists.js';
import { StationLayer } from './stationLayer.js';
import { layOutStations } from './stationLayout.js';
import { TrackLayer } from './trackLayer.js';
import { curveOf, layOutLanes } from './trackLayout.js';
import { TrainLayer, roomForTrains } from './trainLayer.js';

/**
 * One scenario, drawn in the map's pixels. It is laid out anew for each scale instead of being magnified, so text keeps its size
 * and more of it fits.
 */
export class Drawing {
  element = html('div', 'layer');

  /** The stations in the scenario's units, with y turned to point down. */
  spots;

  /** @type {Point[]} */
  centres = [];

  /** @type {Lane[]} */
  #lanes = [];
  #scenario;
  #stationSizes;
  #tracks;
  #stations;
  #trains;

  /**
   * @param {Scenario} scenario
   * @param {ConstructorParameters<typeof StationLayer>[1]} listener
   */
  constructor(scenario, listener) {
    this.spots = scenario.stations.map(({ x, y }) => new Point(x, -y));
    this.#scenario = scenario;
    this.#stationSizes = scenario.stations.map((_, station) => roomForTrains(scenario, station));
    this.#tracks = new TrackLayer(scenario);
    this.#stations = new StationLayer(scenario, listener);
    this.#trains = new TrainLayer(scenario);
    this.element.append(this.#tracks.element, this.#stations.element, this.#trains.element);
  }

  /** @param {Camera} camera */
  layOut(camera) {
    const markers = layOutStations(this.spots, this.#stationSizes, camera);
    this.centres = markers.map(marker => marker.centre);
    this.#lanes = layOutLanes(this.#scenario, this.centres);
    this.#tracks.layOut(this.#lanes);

    // Of the lanes that run side by side, one is enough for the labels to keep clear of.
    const curves = new Map(this.#lanes.map(({ from, to, curve }) => [`${from}-${to}`, curve]));
    this.#stations.layOut(markers, { curves: [...curves.values()], bounds: camera.bounds, reserved: captionIn(camera.bounds) });
  }

  /**
   * @param {number} step How many moves have been played.
   * @param {boolean} isAnimated Whether the last move's train travels to its place.
   */
  show(step, isAnimated) {
    const position = at(this.#scenario.positions, step);
    const move = this.moveBefore(step);
    this.#tracks.show(move, this.#lanes);
    this.#stations.show(position);
    this.#trains.show(position, this.centres);
    if (move && isAnimated) {
      this.#trains.travel(move, curveOf(this.#lanes, move));
    }
  }

  /** @param {number} step */
  moveBefore(step) {
    return this.#scenario.solution?.moves[step - 1];
  }
}
