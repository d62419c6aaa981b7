import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { pageOf } from './page';
import type { Picture, Server } from './server';

/** Most searches end within this many milliseconds of an edit, so their bare map never flashes by. */
const settling = 80;

/** The panel beside the text. It shows the scenario under the cursor of the last active .trains editor. */
export class Preview implements vscode.Disposable {
  private readonly listeners: vscode.Disposable[];
  private panel: vscode.WebviewPanel | undefined;
  private editor: vscode.TextEditor | undefined;
  private shown: (Picture & { document: vscode.TextDocument }) | undefined;
  private isAsking = false;
  private isOutdated = false;

  constructor(private readonly server: Server) {
    this.listeners = [
      vscode.window.onDidChangeActiveTextEditor(editor => {
        this.follow(editor);
      }),
      vscode.window.onDidChangeTextEditorSelection(change => {
        this.follow(change.textEditor);
      }),
      vscode.workspace.onDidChangeTextDocument(change => {
        if (change.document === this.editor?.document) {
          void this.update();
        }
      }),
      server.onDidChange(() => void this.update()),
    ];
  }

  /** @param line Where to put the cursor first. A code lens names its own scenario by it. */
  open(line?: number): void {
    const editor = vscode.window.activeTextEditor;
    if (editor && line !== undefined) {
      editor.selection = new vscode.Selection(line, 0, line, 0);
    }

    if (this.panel) {
      this.panel.reveal(undefined, true);
    } else {
      const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      this.panel = vscode.window.createWebviewPanel('trainEmpire.preview', 'Preview', beside, { enableScripts: false, localResourceRoots: [] });
      this.panel.onDidDispose(() => (this.panel = this.shown = undefined));
    }

    this.follow(editor);
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners).dispose();
    this.panel?.dispose();
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (editor?.document.languageId === 'trains') {
      this.editor = editor;
      void this.update();
    }
  }

  /** One request runs at a time, and all that happens meanwhile leads to one more. */
  private async update(): Promise<void> {
    this.isOutdated = true;
    if (this.isAsking) {
      return;
    }

    this.isAsking = true;
    while (this.isOutdated && this.panel && this.editor && !this.editor.document.isClosed) {
      await sleep(settling);
      this.isOutdated = false;
      const { document, selection } = this.editor;
      this.show(document, await this.server.pictureAt(document, selection.active).catch((failure: unknown) => ({ name: '', note: String(failure) })));
    }

    this.isAsking = false;
  }

  private show(document: vscode.TextDocument, picture: Picture): void {
    // Most keystrokes pass through an error, so the scenario's last picture stays under the note.
    const isSameScenario = this.shown?.document === document && this.shown.name === picture.name;
    this.shown = { svg: isSameScenario ? this.shown?.svg : undefined, ...picture, document };
    if (this.panel) {
      this.panel.title = `Preview ${picture.name}`;
      this.panel.webview.html = pageOf(this.shown);
    }
  }
}
