// What the server, the extension and the webview say to each other.
import type { Scenario } from '../../TrainEmpire.Ide/View/Page/model.js';

/** The answer to trainEmpire/view. A scenario with an error has a note in place of its view. */
export interface EditorView {
  name: string;
  index: number;
  scenario?: Scenario;
  stationLines?: number[];
  note?: string;
}

/** Which scenario is shown, and the cursor's line, by which it is found again after a reload. */
export interface Subject {
  uri: string;
  line: number;
  name: string;
  index: number;
}

export interface ToWebview {
  subject?: Subject;
  scenario?: Scenario;
  note?: string;
}

export type FromWebview = { kind: 'ready' } | { kind: 'openStation'; station: number };

/** An edit may change a scenario's name or its place in the file, but seldom both. Moving to another scenario changes both. */
export function isSameScenario(one: Subject | undefined, other: Subject | undefined): boolean {
  return one !== undefined && one.uri === other?.uri && (one.name === other.name || one.index === other.index);
}
