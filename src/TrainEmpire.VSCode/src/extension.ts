import * as vscode from 'vscode';
import { Preview } from './preview';
import { Server } from './server';

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const started = (server = new Server(context.extensionPath));
  const preview = new Preview(started);
  context.subscriptions.push(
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
  await started.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
