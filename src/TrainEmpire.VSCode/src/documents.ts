import * as vscode from 'vscode';

/** The documents that the server gets: the user's own files, and not a copy such as the old side of a git diff. */
export function documentSelector(): { language: string; scheme: string }[] {
  const virtual = (vscode.workspace.workspaceFolders ?? []).map(folder => folder.uri.scheme);
  return [...new Set(['file', 'untitled', ...virtual])].map(scheme => ({ language: 'trains', scheme }));
}

export function isServed(document: vscode.TextDocument): boolean {
  return !document.isClosed && vscode.languages.match(documentSelector(), document) > 0;
}
