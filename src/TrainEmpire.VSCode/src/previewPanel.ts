import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as vscode from 'vscode';

export const previewType = 'trainEmpire.preview';

/** Opens an empty panel beside the active editor, which keeps the focus. */
export function createPanel(): vscode.WebviewPanel {
  return vscode.window.createWebviewPanel(previewType, 'Preview', { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
}

/** Brings a panel to the front where it is, unless it would hide the text there. */
export function revealBeside(panel: vscode.WebviewPanel, text: vscode.TextEditor | undefined): void {
  panel.reveal(panel.viewColumn === text?.viewColumn ? vscode.ViewColumn.Beside : panel.viewColumn, true);
}

/** Loads the view. The page has its script and its style in it, may load nothing, and holds no text of the user's. */
export function loadPage({ webview }: vscode.WebviewPanel, extension: vscode.Uri): void {
  const read = (name: string): string => readFileSync(vscode.Uri.joinPath(extension, 'dist', 'webview', name).fsPath, 'utf8');
  const nonce = randomUUID();
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
  <style nonce="${nonce}">${read('main.css')}</style>
</head>
<body><script nonce="${nonce}">${read('main.js')}</script></body>
</html>`;
}

/** Puts the cursor on a line of a document, in an editor that does not hide the panel. */
export async function showLine(document: vscode.TextDocument, line: number, panel: vscode.WebviewPanel): Promise<void> {
  const column = columnsShowing(document.uri).find(column => column !== panel.viewColumn) ?? vscode.ViewColumn.Beside;
  const start = document.validatePosition(new vscode.Position(line, 0));
  await vscode.window.showTextDocument(document, { viewColumn: column, selection: new vscode.Range(start, start) });
}

/** The groups of editors that have a tab for a file, alone or as the new side of a diff. */
export function columnsShowing(uri: vscode.Uri): vscode.ViewColumn[] {
  const shows = ({ input }: vscode.Tab): boolean =>
    (input instanceof vscode.TabInputText && input.uri.toString() === uri.toString()) ||
    (input instanceof vscode.TabInputTextDiff && input.modified.toString() === uri.toString());
  return vscode.window.tabGroups.all.filter(group => group.tabs.some(shows)).map(group => group.viewColumn);
}
