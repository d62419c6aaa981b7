import * as vscode from 'vscode';
import { isServed } from './documents';

/**
 * The open documents whose files are gone. VS Code keeps such a document open, so the server never hears of it. One with unsaved
 * edits does not count, since the user is still working on it.
 */
export class DeletedFiles implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<vscode.TextDocument>();
  private readonly deleted = new Set<string>();
  private readonly listeners: { dispose(): unknown }[];

  /** Fires for a document whose file is deleted or is back. */
  readonly onDidChange = this.changed.event;

  constructor() {
    // Deleting a folder gives one event for the folder, so all paths are watched.
    const watcher = vscode.workspace.createFileSystemWatcher('**', false, true, false);
    this.listeners = [
      this.changed,
      watcher,
      watcher.onDidCreate(uri => this.checkAllUnder(uri.path)),
      watcher.onDidDelete(uri => this.checkAllUnder(uri.path)),
      // The watcher does not see files outside the workspace.
      vscode.window.onDidChangeWindowState(() => this.checkAllUnder('')),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.has(document.uri) && this.check(document)),
      vscode.workspace.onDidOpenTextDocument(document => this.deleted.delete(document.uri.toString())),
    ];
  }

  has(uri: vscode.Uri): boolean {
    return this.deleted.has(uri.toString());
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners).dispose();
  }

  private checkAllUnder(path: string): void {
    for (const document of vscode.workspace.textDocuments.filter(document => document.uri.path.startsWith(path) && isServed(document))) {
      void this.check(document);
    }
  }

  private async check(document: vscode.TextDocument): Promise<void> {
    const isDeleted = !document.isUntitled && (await isMissing(document.uri)) && !document.isDirty;
    if (isDeleted !== this.has(document.uri)) {
      this.deleted[isDeleted ? 'add' : 'delete'](document.uri.toString());
      this.changed.fire(document);
    }
  }
}

async function isMissing(uri: vscode.Uri): Promise<boolean> {
  try {
    await vscode.workspace.fs.stat(uri);
    return false;
  } catch (failure) {
    return failure instanceof vscode.FileSystemError && failure.code === 'FileNotFound';
  }
}
