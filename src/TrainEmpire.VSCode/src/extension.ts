import * as vscode from 'vscode';
import { DeletedFiles } from './deletedFiles';
import { Preview } from './preview';
import { Server } from './server';

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const deletedFiles = new DeletedFiles();
  const started = (server = new Server(context.extensionPath, deletedFiles));
  const preview = new Preview(context.extensionUri, started, deletedFiles);
  context.subscriptions.push(
    deletedFiles,
    preview,
    vscode.commands.registerCommand('trainEmpire.showPreview', (_uri?: unknown, line?: unknown) => {
      preview.open(typeof line === 'number' ? line : undefined);
    }),
    vscode.commands.registerCommand('trainEmpire.restartServer', () => started.restart()),
    vscode.workspace.onDidChangeConfiguration(async change => {
      if (change.affectsConfiguration('trainEmpire')) {
        await started.restart();
      }
    }),
  );
  void started.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
