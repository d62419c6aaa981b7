// The entry point of the file that `draw` writes. ViewPage.cs puts the scenario in the page.
/** @import { Scenario } from './model.js' */
import { View } from './view.js';

/** @type {(json: string) => Scenario} */
const parseScenario = JSON.parse;
new View({}).show(parseScenario(document.getElementById('scenario')?.textContent ?? ''));
