import * as vscode from 'vscode';
import { LanguageClient, State } from 'vscode-languageclient/node';
import { findServer } from './launch';

/** The answer to trainEmpire/preview. A scenario with an error has a note in place of its picture. */
export interface Picture {
  name: string;
  svg?: string;
  note?: string;
}

/** The language server's process, and the connection to it. */
export class Server {
  private readonly log = vscode.window.createOutputChannel('Train Empire', { log: true });
  private readonly changed = new vscode.EventEmitter<void>();
  private client: LanguageClient | undefined;
  private lastTurn = Promise.resolve();

  /** Fires when a picture may have changed with no edit: a search has ended, or the server has started or stopped. */
  readonly onDidChange = this.changed.event;

  constructor(private readonly extensionPath: string) {}

  restart(): Promise<void> {
    return this.inTurn(async () => {
      await this.disconnect();
      await this.connect().catch((failure: unknown) => void this.explain(failure));
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.disconnect());
  }

  async pictureAt(document: vscode.TextDocument, position: vscode.Position): Promise<Picture> {
    if (this.client?.state !== State.Running) {
      return { name: '', note: 'The server is not running.' };
    }

    const place = this.client.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
    return (await this.client.sendRequest<Picture | null>('trainEmpire/preview', place)) ?? { name: '', note: 'The file has no scenario.' };
  }

  /** Settings may change again while the server is still starting. */
  private inTurn(work: () => Promise<void>): Promise<void> {
    return (this.lastTurn = this.lastTurn.then(work));
  }

  private async connect(): Promise<void> {
    const settings = vscode.workspace.getConfiguration('trainEmpire');
    const command = await findServer(settings, this.extensionPath);
    this.log.info(`Starting ${[command.command, ...(command.args ?? [])].join(' ')}`);
    this.client = new LanguageClient('trainEmpire', 'Train Empire', command, {
      documentSelector: [{ language: 'trains' }],
      outputChannel: this.log,
      initializationOptions: { searchLimit: settings.get('searchLimit'), lensCommand: 'trainEmpire.showPreview' },
    });
    this.client.onNotification('$/trainEmpire/didSolve', () => {
      this.changed.fire();
    });
    await this.client.start();
    this.changed.fire();
  }

  private async disconnect(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    this.changed.fire();
    await client?.dispose().catch((failure: unknown) => {
      this.log.warn('The server did not stop in good order.', failure);
    });
  }

  private async explain(failure: unknown): Promise<void> {
    const message = `The Train Empire server cannot start: ${failure instanceof Error ? failure.message : String(failure)}`;
    this.log.error(message);
    const choice = await vscode.window.showErrorMessage(message, 'Open Settings', 'Try Again');
    if (choice === 'Open Settings') {
      await vscode.commands.executeCommand('workbench.action.openSettings', 'trainEmpire');
    } else if (choice === 'Try Again') {
      await this.restart();
    }
  }
}
