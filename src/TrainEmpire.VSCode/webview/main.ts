// The script of the preview's page. It hands the extension's messages to the view, and keeps its state for a reload.
import '../../TrainEmpire.Ide/View/Page/view.css';
import './theme.css';
import { View, type Viewpoint } from '../../TrainEmpire.Ide/View/Page/view.js';
import { isSameScenario, type FromWebview, type Subject, type ToWebview } from '../src/messages';

interface State {
  subject?: Subject;
  viewpoint: Viewpoint;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromWebview): void;
  getState(): State | undefined;
  setState(state: State): void;
};

const editor = acquireVsCodeApi();
const state = editor.getState() ?? { viewpoint: { step: 0 } };

/** The JSON of the scenario in sight. Most messages repeat it, and showing it anew would stop a plan that is playing. */
let shown: string | undefined;

const view = new View({
  openStation(station) {
    editor.postMessage({ kind: 'openStation', station });
  },
  remember(viewpoint) {
    state.viewpoint = viewpoint;
    editor.setState(state);
  },
});

window.addEventListener('message', ({ data: { subject, scenario, note } }: MessageEvent<ToWebview>) => {
  // Most keystrokes pass through an error, so a scenario's last map stays under the note. No other scenario's map does.
  if (!isSameScenario(state.subject, subject)) {
    view.clear();
    shown = undefined;
  }

  if (subject) {
    state.viewpoint = isSameScenario(state.subject, subject) ? state.viewpoint : { step: 0 };
    state.subject = subject;
    editor.setState(state);
  }

  if (scenario && shown !== JSON.stringify(scenario)) {
    shown = JSON.stringify(scenario);
    view.show(scenario, state.viewpoint);
  }

  view.setNote(note ?? '');
});

editor.postMessage({ kind: 'ready' });
