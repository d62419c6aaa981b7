import * as vscode from 'vscode';
import { ErrorCodes, ResponseError, State } from 'vscode-languageclient/node';
import { Client } from './client';
import type { DeletedFiles } from './deletedFiles';
import { findServer } from './launch';
import { thisMachine } from './machine';
import type { EditorView } from './messages';

/** Starts, stops and asks the language server, and tells the user when it does not run. */
export class Server {
  private readonly log = vscode.window.createOutputChannel('Train Empire', { log: true });
  private readonly changed = new vscode.EventEmitter<void>();
  private client: Client | undefined;
  private hasFailed = false;
  private lastTurn = Promise.resolve();

  /** Fires when a view may have changed with no edit: a search has ended, or the server has started or stopped. */
  readonly onDidChange = this.changed.event;

  constructor(
    private readonly extensionPath: string,
    private readonly deletedFiles: DeletedFiles,
  ) {}

  restart(): Promise<void> {
    return this.inTurn(async () => {
      this.hasFailed = false;
      await this.disconnect();
      await this.connect().catch((failure: unknown) => {
        const cause = failure instanceof Error ? failure.message : String(failure);
        void this.fail(`The Train Empire server cannot start: ${cause}`, 'Open Settings', 'Try Again');
      });
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.disconnect());
  }

  /** Null for a file with no scenario. A failure is an error whose message is for the user. */
  async viewAt(document: vscode.TextDocument, position: vscode.Position): Promise<EditorView | null> {
    if (this.client?.state !== State.Running) {
      throw new Error(this.hasFailed ? 'The server is not running. “Train Empire: Restart Server” starts it again.' : 'Starting the server…');
    }

    try {
      return await this.client.sendRequest('trainEmpire/view', this.client.code2ProtocolConverter.asTextDocumentPositionParams(document, position));
    } catch (failure) {
      const isUnknown = failure instanceof ResponseError && failure.code === ErrorCodes.MethodNotFound;
      throw isUnknown ? new Error('The program in trainEmpire.serverPath is too old for this preview. Update it, or clear the setting.') : failure;
    }
  }

  /** Settings may change again while the server is still starting. */
  private inTurn(work: () => Promise<void>): Promise<void> {
    return (this.lastTurn = this.lastTurn.then(work));
  }

  private async connect(): Promise<void> {
    const settings = vscode.workspace.getConfiguration('trainEmpire');
    const paths = { serverPath: pathSetting(settings, 'serverPath'), dotnetPath: pathSetting(settings, 'dotnetPath') };
    const command = await findServer(paths, this.extensionPath, thisMachine);
    this.log.info(`Starting ${[command.command, ...command.args].join(' ')}`);
    this.client = new Client(command, {
      log: this.log,
      deletedFiles: this.deletedFiles,
      settings: { searchLimit: settings.get('searchLimit'), contestLimits: settings.get('contestLimits') },
      onGivingUp: () => void this.fail('The Train Empire server has stopped, and keeps stopping when it is started again.', 'Restart Server', 'Show Log'),
    });
    this.client.onNotification('$/trainEmpire/didSolve', () => this.changed.fire());
    this.client.onDidChangeState(() => this.changed.fire());
    await this.client.start();

    // The state is Running a moment before the open documents are sent, so a view that was asked for then may be missing.
    this.changed.fire();
  }

  private async disconnect(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    this.changed.fire();
    await client?.dispose().catch((failure: unknown) => this.log.warn('The server did not stop in good order.', failure));
  }

  private async fail(message: string, ...offers: ('Open Settings' | 'Show Log' | 'Try Again' | 'Restart Server')[]): Promise<void> {
    this.hasFailed = true;
    this.changed.fire();
    this.log.error(message);
    const choice = await vscode.window.showErrorMessage(message, ...offers);
    if (choice === 'Open Settings') {
      await vscode.commands.executeCommand('workbench.action.openSettings', 'trainEmpire');
    } else if (choice === 'Show Log') {
      this.log.show();
    } else if (choice) {
      await this.restart();
    }
  }
}

function pathSetting(settings: vscode.WorkspaceConfiguration, name: string): string {
  const value = settings.get<unknown>(name) ?? '';
  if (typeof value === 'string') {
    return value;
  }

  void vscode.window.showWarningMessage(`trainEmpire.${name} takes a path, not ${JSON.stringify(value)}, so the default is used.`);
  return '';
}
