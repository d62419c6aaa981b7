import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { DeletedFiles } from './deletedFiles';
import { isServed } from './documents';
import type { FromWebview, Subject, ToWebview } from './messages';
import { columnsShowing, createPanel, loadPage, previewType, revealBeside, showLine } from './previewPanel';
import type { Server } from './server';

/** Most searches end within this many milliseconds of an edit, so their bare map never flashes by. */
const settling = 80;

/** The panel beside the text. It shows the scenario under the cursor of the last active .trains editor. */
export class Preview implements vscode.Disposable, vscode.WebviewPanelSerializer<{ subject?: Subject } | undefined> {
  private readonly listeners: vscode.Disposable[];
  private panel: vscode.WebviewPanel | undefined;
  private cursor: { document: vscode.TextDocument; position: vscode.Position } | undefined;
  private stations: { document: vscode.TextDocument; lines: number[] } | undefined;
  private isAsking = false;
  private isOutdated = false;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly server: Server,
    private readonly deletedFiles: DeletedFiles,
  ) {
    const update = (): void => void this.update();
    this.listeners = [
      vscode.window.registerWebviewPanelSerializer(previewType, this),
      vscode.window.onDidChangeActiveTextEditor(editor => this.follow(editor)),
      vscode.window.onDidChangeTextEditorSelection(change => this.follow(change.textEditor)),
      vscode.workspace.onDidChangeTextDocument(change => change.document === this.cursor?.document && update()),
      vscode.window.tabGroups.onDidChangeTabs(update),
      vscode.workspace.onDidCloseTextDocument(update),
      deletedFiles.onDidChange(update),
      server.onDidChange(update),
    ];
  }

  /** @param line Where to put the cursor first. A code lens names its own scenario by it. */
  open(line?: number): void {
    const editor = vscode.window.activeTextEditor;
    if (editor && line !== undefined) {
      editor.selection = new vscode.Selection(line, 0, line, 0);
    }

    if (this.panel) {
      revealBeside(this.panel, editor);
    } else {
      this.adopt(createPanel());
    }

    this.follow(editor);
  }

  /** Takes over the panel that VS Code brings back after a reload. */
  async deserializeWebviewPanel(panel: vscode.WebviewPanel, state: { subject?: Subject } | undefined): Promise<void> {
    // VS Code restores a panel only when it first comes into sight, and another may have been opened by then.
    this.panel?.dispose();
    this.adopt(panel);
    this.follow(vscode.window.activeTextEditor);
    if (!this.cursor && state?.subject) {
      const { uri, line } = state.subject;
      const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri)).then(undefined, () => undefined);
      this.cursor ??= document && { document, position: new vscode.Position(line, 0) };
      void this.update();
    }
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners).dispose();
  }

  private adopt(panel: vscode.WebviewPanel): void {
    this.panel = panel;
    panel.onDidDispose(() => (this.panel = this.panel === panel ? undefined : this.panel));
    panel.webview.onDidReceiveMessage(async (message: FromWebview) => {
      if (message.kind === 'ready') {
        await this.update();
      } else if (this.stations) {
        await showLine(this.stations.document, this.stations.lines[message.station] ?? 0, panel);
      }
    });
    loadPage(panel, this.extension);
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (editor && isServed(editor.document)) {
      this.cursor = { document: editor.document, position: editor.selection.active };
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
    while (this.isOutdated && this.panel) {
      await sleep(settling);
      this.isOutdated = false;
      this.show(await this.ask().catch((failure: unknown) => ({ note: failure instanceof Error ? failure.message : String(failure) })));
    }

    this.isAsking = false;
  }

  private async ask(): Promise<ToWebview> {
    if (this.cursor && this.deletedFiles.has(this.cursor.document.uri)) {
      return { note: `${vscode.workspace.asRelativePath(this.cursor.document.uri)} has been deleted.` };
    }

    // VS Code may keep a document open for minutes after its last tab was closed.
    if (!this.cursor || !isServed(this.cursor.document) || columnsShowing(this.cursor.document.uri).length === 0) {
      return { note: 'Open a .trains file to see its map.' };
    }

    const { document, position } = this.cursor;
    const view = await this.server.viewAt(document, position);
    if (!view) {
      return { note: 'The file has no scenario.' };
    }

    const { name, index, scenario, stationLines, note } = view;
    this.stations = stationLines ? { document, lines: stationLines } : this.stations;
    return { subject: { uri: document.uri.toString(), line: position.line, name, index }, scenario, note };
  }

  private show(message: ToWebview): void {
    if (this.panel) {
      this.panel.title = `Preview ${message.subject?.name ?? ''}`.trim();
      void this.panel.webview.postMessage(message);
    }
  }
}
